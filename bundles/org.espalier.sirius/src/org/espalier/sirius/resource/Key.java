package org.espalier.sirius.resource;

import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Subject;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.HandlesPackage;
import org.espalier.sirius.handles.HandlesPackage.Literals;

/** Tells a handle from the others in its container. Sirius stores it in {@code .aird} files, as {@code Phase:idle}. */
record Key(EClass type, String id) {
    static Key of(Handle handle) {
        return new Key(handle.eClass(), handle.getId());
    }

    static Key of(Item item) {
        return new Key(
                item instanceof Edge edge ? typeOf(edge.kind()) : typeOf(((Node) item).kind()),
                item.id().path());
    }

    static Key of(Subject subject, DiagramKind kind) {
        return new Key(typeOf(kind), subject.name());
    }

    static Optional<Key> parse(String segment) {
        String[] parts = segment.split(":", 2);
        return parts.length == 2 && HandlesPackage.eINSTANCE.getEClassifier(parts[0]) instanceof EClass type
                ? Optional.of(new Key(type, URI.decode(parts[1])))
                : Optional.empty();
    }

    String segment() {
        return type.getName() + ":" + URI.encodeSegment(id, false);
    }

    private static EClass typeOf(DiagramKind kind) {
        return switch (kind) {
            case COUPLED -> Literals.COUPLED_DRAWING;
            case ATOMIC -> Literals.ATOMIC_DRAWING;
            case SES -> Literals.SES_DRAWING;
            case ARCHITECTURE -> Literals.ARCHITECTURE_DRAWING;
        };
    }

    private static EClass typeOf(NodeKind kind) {
        return switch (kind) {
            case MODEL -> Literals.FRAME;
            case ATOMIC, COUPLED, DESIGN -> Literals.COMPONENT;
            case INPUT -> Literals.INPUT;
            case OUTPUT -> Literals.OUTPUT;
            case VARIABLE -> Literals.VARIABLE;
            case START -> Literals.START;
            case ANY_PHASE -> Literals.ANY_PHASE;
            case PHASE -> Literals.PHASE;
            case ENTITY -> Literals.ENTITY;
            case LEAF -> Literals.LEAF;
            case ASPECT -> Literals.ASPECT;
            case SPECIALIZATION -> Literals.SPECIALIZATION;
            case LAYER -> Literals.LAYER;
            case CLUSTER -> Literals.CLUSTER;
            case PROCESSOR -> Literals.PROCESSOR;
            case CONTROLLER -> Literals.CONTROLLER;
            case MEMORY -> Literals.MEMORY;
            case NETWORK -> Literals.NETWORK;
        };
    }

    private static EClass typeOf(EdgeKind kind) {
        return switch (kind) {
            case COUPLING -> Literals.COUPLING;
            case CHANGE -> Literals.CHANGE;
            case START -> Literals.START_TRANSITION;
            case INTERNAL -> Literals.INTERNAL_TRANSITION;
            case EXTERNAL -> Literals.EXTERNAL_TRANSITION;
            case CONFLUENT -> Literals.CONFLUENT_TRANSITION;
            case ASPECT -> Literals.ASPECT_BRANCH;
            case SPECIALIZATION -> Literals.SPECIALIZATION_BRANCH;
            case MULTI_ASPECT -> Literals.MULTI_ASPECT_BRANCH;
            case MEMBER -> Literals.MEMBER_BRANCH;
            case LINK -> Literals.LINK;
        };
    }
}
