package org.espalier.ui.diagram.palette;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Tool;
import org.espalier.ui.Icons;
import org.espalier.ui.diagram.session.Session;

/** A tool that the mouse can hold. */
public sealed interface PaletteEntry {
    String label();

    ImageDescriptor icon();

    /** It adds something to the node that is clicked. */
    record Stamp(String label, ImageDescriptor icon, BiConsumer<Session, ItemId> use) implements PaletteEntry {}

    /** It is dragged from one node to another. */
    record Wire(String label, ImageDescriptor icon, EdgeKind kind) implements PaletteEntry {}

    static List<PaletteEntry> of(DiagramKind diagram) {
        List<PaletteEntry> entries = new ArrayList<>();
        for (Tool tool : Tool.of(diagram)) {
            entries.add(new Stamp(
                    tool.label(),
                    Icons.of(PaletteEntry.class, tool),
                    (session, parent) -> session.editing().perform(new Operation.Create(tool, parent))));
        }
        Stamp existing = new Stamp("Existing model", icon("existing"), ModelChooser::instantiate);
        entries.addAll(
                switch (diagram) {
                    case COUPLED -> List.of(existing, new Wire("Coupling", icon("coupling"), EdgeKind.COUPLING));
                    case ATOMIC ->
                        List.of(
                                new Wire("External transition", icon("external"), EdgeKind.EXTERNAL),
                                new Wire("Internal transition", icon("internal"), EdgeKind.INTERNAL));
                    case SES -> List.of(existing, new Wire("Branch", icon("link"), EdgeKind.MEMBER));
                    case ARCHITECTURE -> List.of(new Wire("Link", icon("link"), EdgeKind.LINK));
                });
        return entries;
    }

    private static ImageDescriptor icon(String name) {
        return Icons.of(PaletteEntry.class, name);
    }
}
