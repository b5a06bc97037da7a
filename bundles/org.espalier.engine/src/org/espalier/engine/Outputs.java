package org.espalier.engine;

import org.espalier.engine.store.Activity;
import org.espalier.engine.store.IdList;

/** Runs the output functions of the imminent models in the order of declaration, which gives bags their order. */
final class Outputs {
    private final Kernel kernel;
    private final IdList words = new IdList();
    private final IdList imminent = new IdList();

    Outputs(Kernel kernel) {
        this.kernel = kernel;
    }

    void computeAll() {
        try {
            if (kernel.structure.isNumberedInOrder()) {
                kernel.activity.copyWordsTo(words);
                for (int i = 0; i < words.size(); i++) {
                    computeWord(words.get(i));
                }
            } else {
                IdList models = listImminent();
                for (int i = 0; i < models.size(); i++) {
                    compute(models.get(i), kernel.structure.atomics());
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
        kernel.activity.copyWordsTo(words);
        imminent.clear();
        for (int i = 0; i < words.size(); i++) {
            Activity.list(words.get(i), kernel.activity.imminent(words.get(i)), imminent);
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

    private void compute(int id, Atomic[] atomics) {
        kernel.sender = id;
        atomics[id].output();
    }
}
