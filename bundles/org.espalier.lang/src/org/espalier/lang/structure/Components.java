package org.espalier.lang.structure;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.types.Parts;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.ses.Aspect;

/** How the statements around a component shape its name and indices. */
public final class Components {
    private static final Memo<Composition, ListMultimap<String, Component>> VISIBLE =
            new Memo<>(body -> declaredIn(body instanceof Aspect aspect ? Entities.extendedBy(aspect) : List.of(body)));

    private Components() {}

    /**
     * The loops whose rounds give a component its leading indices, outermost first: all loops around it, unless it
     * states an index outright, as in {@code worker[i]}.
     */
    public static List<ForStatement> indexingLoops(Component component) {
        return component.getIndices().stream().allMatch(index -> index.getVariable() != null)
                ? Ancestors.around(component, ForStatement.class)
                : List.of();
    }

    /** The number of indices that tell a component's members apart. */
    public static int rank(Component component) {
        return indexingLoops(component).size() + component.getIndices().size();
    }

    /** The loops that supply the indices that a reference leaves out; empty if it does not name one member. */
    public static Optional<List<ForStatement>> impliedIndices(ComponentReference reference) {
        List<ForStatement> loops = indexingLoops(reference.getComponent());
        int missing = rank(reference.getComponent()) - reference.getIndices().size();
        boolean supplied = missing == 0
                || missing > 0 && missing <= loops.size() && Ancestors.encloses(loops.get(missing - 1), reference);
        return supplied ? Optional.of(loops.subList(0, missing)) : Optional.empty();
    }

    /** Whether two statements stand in different branches of an {@code if} that runs only once. */
    public static boolean excludeEachOther(EObject a, EObject b) {
        List<EObject> common = wayUp(a);
        common.retainAll(wayUp(b));
        return !common.isEmpty() && common.get(0) instanceof IfStatement choice && !isDynamic(choice);
    }

    /** The containers of an element. The first {@code if} of a chain stands for the rest. */
    private static List<EObject> wayUp(EObject element) {
        List<EObject> way = new ArrayList<>();
        for (EObject outer = element.eContainer(); outer != null; outer = outer.eContainer()) {
            if (outer instanceof IfStatement) {
                outer = Ancestors.below(outer, container -> !(container instanceof IfStatement))
                        .orElseThrow();
            }
            way.add(outer);
        }
        return way;
    }

    /** Whether a part of a coupled model's body runs during the simulation, in a handler. */
    public static boolean isDynamic(EObject element) {
        return Ancestors.nearest(element.eContainer(), StructureHandler.class).isPresent();
    }

    /** The component declarations that a body can name. One name may be declared in several branches and handlers. */
    public static ListMultimap<String, Component> visibleIn(Composition body) {
        return VISIBLE.of(body);
    }

    public static ListMultimap<String, Component> declaredIn(List<? extends Composition> bodies) {
        ListMultimap<String, Component> byName = LinkedListMultimap.create();
        bodies.forEach(body -> Ancestors.within(body, Component.class)
                .forEach(component -> byName.put(component.getName(), component)));
        return byName;
    }

    /** The optional component that a comparison such as {@code cache == present} asks about. */
    public static Optional<Component> presenceTestedBy(EObject element) {
        return element instanceof BinaryExpression comparison
                        && comparison.getLeft() instanceof NameExpression left
                        && left.getTarget() instanceof Component component
                        && comparison.getRight() instanceof NameExpression right
                        && Parts.isLabelled(right.getTarget())
                ? Optional.of(component)
                : Optional.empty();
    }

    /** The declarations that a reference may mean: its target, and namesakes in branches that it is not barred from. */
    public static List<Component> alternatives(ComponentReference reference) {
        return visibleIn(Ancestors.nearest(reference, Composition.class).orElseThrow())
                .get(reference.getComponent().getName())
                .stream()
                .filter(other -> !excludeEachOther(other, reference))
                .toList();
    }

    /** Whether an index of a coupling's target depends on the message, so that it is worked out for each one. */
    public static boolean isAddressed(Endpoint target) {
        return target.eContainer() instanceof Connection connection
                && Ancestors.within(target.getOwner(), NameExpression.class).stream()
                        .anyMatch(name -> name.getTarget() == connection.getMessage());
    }

    /** Whether an endpoint stands for a port of every member of a family. */
    public static boolean isWildcard(Endpoint endpoint) {
        return endpoint.getOwner() != null && endpoint.getOwner().isAll();
    }

    /** The model of a component, unless its name is unknown. */
    public static Optional<Model> modelOf(Component component) {
        return component.eIsProxy() ? Optional.empty() : modelOf(component.getModel());
    }

    public static Optional<Model> modelOf(Instantiation instance) {
        return instance != null && instance.getTarget() instanceof Model model && !model.eIsProxy()
                ? Optional.of(model)
                : Optional.empty();
    }

    public static Optional<Port> port(Model model, String name) {
        return Architectures.portsOf(model).stream()
                .filter(port -> name.equals(port.getName()))
                .findFirst();
    }
}
