package org.espalier.diagram.editing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Wording;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.HardwareReference;
import org.espalier.model.architectures.Network;

/** The parts of a machine, and what its networks join. */
final class ArchitectureEditor implements Editor {
    private static final String LINKS = "A line leads from a network to a part that it joins.";

    private final Content content;
    private final Rewrite rewrite;

    ArchitectureEditor(Content content, Rewrite rewrite) {
        this.content = content;
        this.rewrite = rewrite;
    }

    @Override
    public void create(Tool tool, Node parent) {
        EObject element = content.elementOf(parent.id());
        String rest = switch (tool) {
            case LAYER -> " {\n}";
            case CLUSTER -> "[2] {\n}";
            case PROCESSOR -> ": general";
            case CONTROLLER -> ": scheduler";
            case MEMORY -> ": shared";
            default -> ": bus joins " + firstEnd(element).getName();
        };
        EObject owner = element instanceof Device ? element.eContainer() : element;
        new Members(rewrite)
                .add(owner, Hardware.class, tool.keyword() + " " + FreeNames.within(owner, tool.keyword()) + rest);
    }

    @Override
    public void connect(EdgeKind kind, Node source, Node target) {
        boolean reversed = source.kind() != NodeKind.NETWORK;
        Network network = networkOf(reversed ? target : source);
        join(network, newEnd(network, content.elementOf((reversed ? source : target).id())));
    }

    @Override
    public void reconnect(Edge edge, Operation.End end, Node node) {
        HardwareReference link = (HardwareReference) content.elementOf(edge.id());
        if (end == Operation.End.TARGET) {
            rewrite.replace(
                    link,
                    Spans.of(link),
                    newEnd((Network) link.eContainer(), content.elementOf(node.id()))
                            .getName());
        } else {
            join(networkOf(node), newEnd(networkOf(node), link.getPart()));
            new Deletion(content, rewrite).of(List.of(edge));
        }
    }

    private void join(Network network, Hardware part) {
        rewrite.add(network, Edit.insert(Spans.of(network).end(), ", " + part.getName()));
    }

    private Network networkOf(Node node) {
        return Refusal.unless(Network.class, content.elementOf(node.id()), LINKS);
    }

    private static Hardware newEnd(Network network, EObject element) {
        Hardware part = Refusal.unless(Hardware.class, element, LINKS);
        if (network.getEnds().stream().anyMatch(end -> end.getPart() == part)) {
            throw new Refusal(Wording.quoted(network) + " joins " + Wording.quoted(part) + " already.");
        }
        return part;
    }

    /** A network cannot be written without something to join. */
    private static Hardware firstEnd(EObject element) {
        return Architectures.nodesIn(element).stream()
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("Put a network on a processor, a controller or a memory for it to join."));
    }
}
