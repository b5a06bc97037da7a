package org.espalier.diagram.content;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a diagram shows, without positions. It holds no element of the model, so any thread may keep it. */
public final class Diagram {
    private final Subject subject;
    private final DiagramKind kind;
    private final Node root;
    private final List<Edge> edges;
    private final Map<ItemId, Item> items = new LinkedHashMap<>();
    private final Map<ItemId, Node> parents = new HashMap<>();
    private final Map<ItemId, Edge> firstArrivals = new HashMap<>();

    Diagram(Subject subject, DiagramKind kind, Node root, List<Edge> edges) {
        this.subject = subject;
        this.kind = kind;
        this.root = root;
        this.edges = List.copyOf(edges);
        root.all().forEach(node -> {
            items.put(node.id(), node);
            node.children().forEach(child -> parents.put(child.id(), node));
        });
        for (Edge edge : edges) {
            items.put(edge.id(), edge);
            firstArrivals.putIfAbsent(edge.target(), edge);
        }
    }

    public Subject subject() {
        return subject;
    }

    public DiagramKind kind() {
        return kind;
    }

    public Node root() {
        return root;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** The nodes, each before its children, and then the edges. */
    public List<Item> items() {
        return List.copyOf(items.values());
    }

    public Optional<Item> find(ItemId id) {
        return Optional.ofNullable(items.get(id));
    }

    /** A node that is known to be there, such as the end of an edge. */
    public Node node(ItemId id) {
        return (Node) find(id).orElseThrow();
    }

    public Optional<Node> parentOf(ItemId node) {
        return Optional.ofNullable(parents.get(node));
    }

    /** In a tree, this is the line by which a node hangs. */
    public Optional<Edge> firstEdgeTo(ItemId node) {
        return Optional.ofNullable(firstArrivals.get(node));
    }

    /** Whether a node is another, or lies within it. */
    public boolean encloses(ItemId outer, ItemId inner) {
        return outer.equals(inner)
                || parentOf(inner)
                        .filter(parent -> encloses(outer, parent.id()))
                        .isPresent();
    }

    /** The item with the shortest text around an offset. Of equals, the outermost counts. */
    public Optional<Item> itemAt(String source, int offset) {
        return items.values().stream()
                .filter(item -> item.origin().source().equals(source)
                        && item.origin().range().touches(offset))
                .min(Comparator.comparingInt(item -> item.origin().range().length()));
    }

    /** Says what an item is, for a status line or a screen reader. */
    public String describe(Item item) {
        if (item instanceof Edge edge) {
            return wordFor(edge.kind()) + " from " + nameOf(edge.source()) + " to " + nameOf(edge.target());
        }
        return (wordFor(((Node) item).kind()) + " " + nameOf(item.id())).strip();
    }

    private String nameOf(ItemId id) {
        Node node = node(id);
        return node.kind().isPort() ? id.path().replace(':', '.').replaceFirst("^\\.", "") : node.label();
    }

    private static String wordFor(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
