package org.espalier.engine;

import org.espalier.engine.store.Activity;
import org.espalier.engine.store.IdList;

/** Runs the output functions of the imminent models in the order of declaration, which gives bags their order. */
final class Outputs {
    private final Kernel kernel;

    private final IdList imminent = new IdList();

    Outputs(Kernel kernel) {
        this.kernel = kernel;
    }

    void computeAll() {
        try {
            if (!kernel.listening && kernel.structure.isNumberedInOrder()) {
                for (int i = 0, count = kernel.activity.sortWords(); i < count; i++) {
                    computeWord(kernel.activity.word(i));
                }
            } else {
                IdList models = listImminent();
                for (int i = 0; i < models.size(); i++) {
                    computeListed(models.get(i));
                }
            }
        } catch (RuntimeException | Error e) {
            throw SimulationException.of(kernel.structure.atomic(kernel.sender), e);
        } finally {
            kernel.sender = Kernel.NOBODY;
        }
    }

    /** The imminent models in the order of declaration. The list is valid until the next call. */
    IdList listImminent() {

        imminent.clear();
        for (int i = 0, count = kernel.activity.sortWords(); i < count; i++) {
            int word = kernel.activity.word(i);
            Activity.list(word, kernel.activity.imminent(word), imminent);
        }
        kernel.structure.sortByDeclaration(imminent);
        return imminent;
    }

    private void computeWord(int word) {
        Atomic[] atomics = kernel.structure.atomics();
        for (long left = kernel.activity.imminent(word); left != 0; left &= left - 1) {
            compute(Activity.lowest(word, left), atomics);
        }
    }

    private void computeListed(int id) {
        if (kernel.listening && kernel.monitor != null) {
            kernel.sender = id;
            kernel.monitor.outputting(kernel.structure.atomic(id));
        }
        compute(id, kernel.structure.atomics());
    }

    private void compute(int id, Atomic[] atomics) {
        kernel.sender = id;
        atomics[id].output();
    }
}
