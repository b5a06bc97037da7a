package org.espalier.ui.editor.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.outline.OutlineNode;

/** A node in the outline's tree. It equals the row that stood for it before an edit, so the tree stays as it was opened. */
final class OutlineRow {
    private record Key(Key parent, Kind kind, String label, int namesakesBefore) {}

    private final OutlineRow parent;
    private final OutlineNode node;
    private final Key key;
    private final List<OutlineRow> children;

    private OutlineRow(OutlineRow parent, OutlineNode node, int namesakesBefore) {
        this.parent = parent;
        this.node = node;
        key = new Key(parent == null ? null : parent.key, node.kind(), node.label(), namesakesBefore);
        children = rowsOf(this, node.children());
    }

    static List<OutlineRow> of(List<OutlineNode> roots) {
        return rowsOf(null, roots);
    }

    /** The innermost row around an offset. */
    static Optional<OutlineRow> at(int offset, List<OutlineRow> rows) {
        return rows.stream()
                .filter(row -> row.node.extent().touches(offset))
                .findFirst()
                .map(row -> at(offset, row.children).orElse(row));
    }

    OutlineRow parent() {
        return parent;
    }

    OutlineNode node() {
        return node;
    }

    List<OutlineRow> children() {
        return children;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OutlineRow row && key.equals(row.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    private static List<OutlineRow> rowsOf(OutlineRow parent, List<OutlineNode> nodes) {
        Map<String, Integer> seen = new HashMap<>();
        return nodes.stream()
                .map(node -> new OutlineRow(parent, node, seen.merge(node.label(), 1, Integer::sum) - 1))
                .toList();
    }
}
