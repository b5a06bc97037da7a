package org.espalier.diagram.content;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Assembly;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.HardwareReference;
import org.espalier.model.architectures.Network;
import org.espalier.model.architectures.Placement;

/** The parts of a machine within their layers and clusters, and the networks that join them. */
final class ArchitectureContent {
    private final Sketch sketch;
    private final Architecture machine;
    private final Map<Hardware, ItemId> ids = new HashMap<>();

    ArchitectureContent(Sketch sketch, Architecture machine) {
        this.sketch = sketch;
        this.machine = machine;
    }

    Node frame() {
        Sketch.Draft frame = sketch.frame(machine);
        machine.getParts().forEach(part -> frame.add(nodeOf(part)));
        Ancestors.within(machine, Network.class)
                .forEach(network -> network.getEnds().forEach(end -> link(network, end)));
        return frame.done();
    }

    /** A name is unique in its architecture, so a part keeps its id when it moves to another layer. */
    private Node nodeOf(Hardware part) {
        String label = Captions.brief(
                part.getName() + (part.getCount() == null ? "" : "[" + Captions.of(part.getCount()) + "]"));
        Sketch.Draft node = sketch.node(
                        ItemId.ROOT.child(part.getName()),
                        NodeKind.valueOf(part.eClass().getName().toUpperCase(Locale.ROOT)),
                        label,
                        part)
                .trait(Trait.STACKED, part.getCount() != null);
        ids.put(part, node.id());
        if (part instanceof Device device) {
            node.details(Captions.lines("", device.getDesign()));
        }
        for (Placement placement : machine.getPlacements()) {
            if (placement.getHosts().stream().anyMatch(host -> host.getPart() == part)) {
                String strategy = placement.getStrategy() == null ? "" : " by " + Captions.of(placement.getStrategy());
                node.details(List.of(Captions.brief(placement.getWeight().getLiteral() + " objects" + strategy)));
            }
        }
        if (part instanceof Assembly assembly) {
            assembly.getParts().forEach(inner -> node.add(nodeOf(inner)));
        }
        return node.done();
    }

    /** A network that joins the very assembly that it is in has a line to each part of that. */
    private void link(Network network, HardwareReference end) {
        List<? extends Hardware> parts = Ancestors.encloses(end.getPart(), network)
                ? Architectures.nodesIn(end.getPart())
                : List.of(end.getPart());
        parts.stream()
                .filter(ids::containsKey)
                .forEach(part -> sketch.edge(
                        EdgeKind.LINK, new Sketch.Ends(ids.get(network), ids.get(part)), List.of(), Set.of(), end));
    }
}
