package org.espalier.diagram.editing;

import static org.espalier.diagram.content.DiagramKind.ARCHITECTURE;
import static org.espalier.diagram.content.DiagramKind.ATOMIC;
import static org.espalier.diagram.content.DiagramKind.COUPLED;
import static org.espalier.diagram.content.DiagramKind.SES;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.espalier.diagram.content.DiagramKind;

/** The entries of a palette that create a node. */
public enum Tool {
    ATOMIC_COMPONENT("Atomic component", COUPLED),
    COUPLED_COMPONENT("Coupled component", COUPLED),
    PHASE("Phase", ATOMIC),
    STATE_VARIABLE("State variable", ATOMIC),
    ENTITY("Entity", SES),
    ASPECT("Aspect", SES),
    MULTI_ASPECT("Multi-aspect", SES),
    SPECIALIZATION("Specialization", SES),
    INPUT("Input", COUPLED, ATOMIC),
    OUTPUT("Output", COUPLED, ATOMIC),
    LAYER("Layer", ARCHITECTURE),
    CLUSTER("Cluster", ARCHITECTURE),
    PROCESSOR("Processor", ARCHITECTURE),
    CONTROLLER("Controller", ARCHITECTURE),
    MEMORY("Memory", ARCHITECTURE),
    NETWORK("Network", ARCHITECTURE);

    private final String label;
    private final List<DiagramKind> diagrams;

    Tool(String label, DiagramKind... diagrams) {
        this.label = label;
        this.diagrams = List.of(diagrams);
    }

    public static List<Tool> of(DiagramKind diagram) {
        return Stream.of(values())
                .filter(tool -> tool.diagrams.contains(diagram))
                .toList();
    }

    public String label() {
        return label;
    }

    /** The keyword of what it creates, where that is its own name. */
    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
