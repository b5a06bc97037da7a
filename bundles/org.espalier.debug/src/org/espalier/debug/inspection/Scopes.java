package org.espalier.debug.inspection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Hierarchy;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.runtime.values.ValueList;

/** Sorts what a frame sees into the groups of a Variables view. The components of a coupled model unfold as values do. */
public final class Scopes {
    /** More components than this are put below a node of their own, which a client can page through. */
    private static final int FEW = 100;

    private final Execution execution;
    private final Bindings bindings;

    public Scopes(Execution execution) {
        this.execution = execution;
        this.bindings = new Bindings(execution);
    }

    /** By title, without those that are empty. */
    public Map<String, Node.Listing> of(Supplier<Frame> frame) {
        Map<String, Node.Listing> scopes = new LinkedHashMap<>();
        scopes.put("Timing", group(frame, Binding.Group.TIMING));
        scopes.put("Locals", group(frame, Binding.Group.LOCALS));
        scopes.put("Inputs", group(frame, Binding.Group.INPUTS));
        scopes.put("State", group(frame, Binding.Group.STATE));
        scopes.put("Parameters", group(frame, Binding.Group.PARAMETERS));
        if (frame.get().component() != null && !frame.get().isFunction()) {
            String path = frame.get().component().path();
            scopes.put("Components", Node.Listing.of(() -> components(path)));
        }
        scopes.values().removeIf(listing -> listing.size() == 0);
        return scopes;
    }

    public Supplier<Frame> frameOf(String path) {
        return () -> new Frames(execution).of(execution.hierarchy().get(path));
    }

    private Node.Listing group(Supplier<Frame> frame, Binding.Group group) {
        return Node.Listing.of(() -> nodes(frame, binding -> binding.group() == group, ""));
    }

    /** A bag is only shown while it has messages. */
    private List<Node> nodes(Supplier<Frame> source, Predicate<Binding> wanted, String prefix) {
        Frame frame = source.get();
        return bindings.of(frame).stream()
                .filter(wanted)
                .filter(binding -> !binding.name().equals("path") || binding.group() != Binding.Group.TIMING)
                .filter(binding -> binding.group() != Binding.Group.INPUTS
                        || !((ValueList<?>) binding.reader().apply(frame)).isEmpty())
                .map(binding -> ValueNodes.of(
                        binding.name(),
                        () -> binding.reader().apply(source.get()),
                        binding.type() == null ? "" : binding.type().toString(),
                        binding.type() == null ? "" : prefix + binding.name(),
                        binding.group() == Binding.Group.STATE && binding.type() != null
                                ? Optional.of(
                                        new Node.StatePart(frame.component().path(), binding.name(), ""))
                                : Optional.empty()))
                .toList();
    }

    private List<Node> components(String path) {
        int count = Hierarchy.children(execution.hierarchy().get(path)).size();
        Node.Listing all = new Node.Listing(
                count,
                true,
                (from, to) -> Hierarchy.children(execution.hierarchy().get(path)).subList(from, to).stream()
                        .map(this::component)
                        .toList());
        return count <= FEW
                ? all.slice().apply(0, count)
                : List.of(new Node("components", count + " components", "", "", Optional.empty(), Optional.of(all)));
    }

    private Node component(Model component) {
        String path = component.path();
        Function<Supplier<Frame>, List<Node>> members =
                frame -> nodes(frame, binding -> !binding.name().equals("now"), path + ".");
        // Looking a path up takes time in proportion to the siblings, so the size is found without.
        int size =
                members.apply(() -> new Frames(execution).at(null, component)).size();
        int children = Hierarchy.children(component).size();
        Node.Listing listing = new Node.Listing(
                size + (children > FEW ? 1 : children),
                false,
                (from, to) -> Stream.concat(members.apply(frameOf(path)).stream(), components(path).stream())
                        .toList()
                        .subList(from, to));
        String value = component.typeName()
                + (Hierarchy.inner(component) instanceof Atomic atomic ? ", " + atomic.phase() : "");
        return new Node(
                component.name(),
                value,
                component.typeName(),
                "",
                Optional.empty(),
                Optional.of(listing).filter(all -> all.size() > 0));
    }
}
