package org.espalier.ui.diagram.debug;

import java.util.Map;
import java.util.Set;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.drawing.Ink;
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.layout.Layout;

/**
 * What one instance of a diagram's model is doing while its run stands still.
 *
 * @param instance its path in the run
 * @param tags phases and messages, in a few words
 * @param active what is acting or has just acted, and the couplings that carry messages
 * @param imminent the components whose time is up next
 */
public record Activity(
        String instance, String time, Map<ItemId, String> tags, Set<ItemId> active, Set<ItemId> imminent) {
    void mark(Layout layout, Marks marks) {
        Diagram diagram = layout.diagram();
        imminent.forEach(id -> diagram.find(id).ifPresent(marks::imminent));
        active.forEach(id -> diagram.find(id).ifPresent(item -> marks.highlight(item, Ink.ACTIVE)));
        tags.forEach((id, text) -> diagram.find(id)
                .ifPresent(item -> marks.tag(item, text, active.contains(id) ? Ink.ACTIVE : Ink.DETAIL)));
    }
}
