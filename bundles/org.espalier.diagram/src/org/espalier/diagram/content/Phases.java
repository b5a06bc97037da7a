package org.espalier.diagram.content;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Behavior;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.Phase;

/** Which handlers and timers a phase has. */
public final class Phases {
    private Phases() {}

    public static <T extends Handler> Optional<T> own(Behavior owner, Class<T> kind) {
        return EcoreUtil2.typeSelect(owner.getHandlers(), kind).stream().findFirst();
    }

    /** The phase's own, or else the model's. */
    public static <T extends Handler> Optional<T> inForce(Phase phase, Class<T> kind) {
        return own(phase, kind).or(() -> own((Behavior) phase.eContainer(), kind));
    }

    /** Those whose time can run out, by their own {@code after} or that of a {@code goto}. */
    public static Set<Phase> timedIn(AtomicModel model) {
        return Stream.concat(
                        model.getPhases().stream()
                                .filter(phase ->
                                        phase.getDelay() != null && !"infinity".equals(Captions.of(phase.getDelay()))),
                        Ancestors.within(model, GotoStatement.class).stream()
                                .filter(jump -> jump.getDelay() != null)
                                .map(GotoStatement::getPhase))
                .collect(Collectors.toSet());
    }
}
