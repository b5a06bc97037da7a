package org.espalier.interchange.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.devs.Phase;
import org.espalier.model.ses.Entity;

/** A role that falls to the first member of its kind. */
public enum Lead {
    INITIAL_PHASE(Phase.class),
    ROOT(Entity.class);

    private final Class<? extends EObject> kind;

    Lead(Class<? extends EObject> kind) {
        this.kind = kind;
    }

    public boolean isCandidate(Part part) {
        return part.isMember(kind);
    }

    public Optional<Part> among(List<Part> parts) {
        return parts.stream().filter(this::isCandidate).findFirst();
    }
}
