package org.espalier.diagram.content;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A box, a port or a row of a heading.
 *
 * @param details the lines below the label
 * @param inside the diagram that drilling down leads to
 * @param children its ports, rows and inner nodes
 */
public record Node(
        ItemId id,
        NodeKind kind,
        String label,
        List<String> details,
        Set<Trait> traits,
        Origin origin,
        Optional<Subject> inside,
        List<Node> children)
        implements Item {

    public List<Node> children(NodeKind wanted) {
        return children.stream().filter(child -> child.kind == wanted).toList();
    }

    public List<Node> ports() {
        return children.stream().filter(child -> child.kind.isPort()).toList();
    }

    public List<Node> freeChildren() {
        return children.stream().filter(child -> child.kind.isFree()).toList();
    }

    /** Whether it is drawn as a frame with room for other nodes. */
    public boolean isContainer() {
        return kind == NodeKind.MODEL || kind == NodeKind.LAYER || kind == NodeKind.CLUSTER || is(Trait.EXPANDED);
    }

    /** This node and all within it, each before its children. */
    public Stream<Node> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all));
    }
}
