package org.espalier.diagram.content;

import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.structure.Ancestors;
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

    /** Whether its time can run out, by its own {@code after} or that of a {@code goto}. */
    public static boolean isTimed(Phase phase) {
        return phase.getDelay() != null && !"infinity".equals(Captions.of(phase.getDelay()))
                || Ancestors.within(phase.eContainer(), GotoStatement.class).stream()
                        .anyMatch(jump -> jump.getPhase() == phase && jump.getDelay() != null);
    }
}
