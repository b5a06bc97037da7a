package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Entities;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Removal;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.RangeExpression;
import org.espalier.model.ses.Entity;

/**
 * Java for a coupled model's components. Each name has a field: the component itself if it has no indices and never
 * comes or goes during a run, and otherwise a {@code Family}.
 */
final class Members {
    private final Map<String, Holder> holders = new HashMap<>();

    private record Holder(String field, boolean isFamily, boolean isCertain) {}

    Members(ModelClass frame, List<? extends Composition> bodies) {
        Set<String> removed = bodies.stream()
                .flatMap(body -> Ancestors.within(body, Removal.class).stream())
                .flatMap(removal -> removal.getComponents().stream())
                .map(reference -> reference.getComponent().getName())
                .collect(Collectors.toSet());
        Components.declaredIn(bodies).asMap().forEach((name, declarations) -> {
            String field = frame.scope().names().variable(name);
            boolean isFamily = removed.contains(name)
                    || declarations.stream().anyMatch(each -> Components.rank(each) > 0 || Components.isDynamic(each));
            holders.put(
                    name,
                    new Holder(
                            field,
                            isFamily,
                            declarations.stream().allMatch(each -> each.eContainer() instanceof Composition)));
            frame.fields()
                    .add(
                            isFamily
                                    ? frame.access() + "final Family " + field + " = family(" + Literals.of(name) + ");"
                                    : frame.access() + "Model " + field + ";");
            frame.expose(
                    Accessors.Member.component(name),
                    instance -> isFamily ? "Lookup.member(" + instance + "." + field + ")" : instance + "." + field);
            if (isFamily) {
                frame.expose(Accessors.Member.family(name), instance -> instance + "." + field);
            }
        });
    }

    /** Leaves code out of the designs that lack an optional component. */
    static void ifPresent(Component component, Lines out, Runnable code) {
        if (component.isOptional()) {
            out.open("if (!" + EntityWriter.CHOICES + ".isAbsent(" + Literals.of(component.getName()) + "))");
        }
        code.run();
        if (component.isOptional()) {
            out.close();
        }
    }

    static void ifPresent(Endpoint endpoint, Lines out, Runnable code) {
        if (endpoint.getOwner() == null) {
            code.run();
        } else {
            ifPresent(endpoint.getOwner().getComponent(), out, code);
        }
    }

    String family(ComponentReference reference) {
        return holderOf(reference).field();
    }

    /** Code for the one member that a reference names. */
    String member(ComponentReference reference, Scope scope) {
        Holder holder = holderOf(reference);
        if (holder.isFamily()) {
            return holder.field() + scope.mark(reference) + ".get(" + indices(reference, scope) + ")";
        }
        String name = Literals.of(reference.getComponent().getName());
        return holder.isCertain()
                ? holder.field()
                : scope.mark(reference) + "Wiring.existing(" + holder.field() + ", " + name + ")";
    }

    void add(Component component, Scope scope, Lines out) {
        Holder holder = holders.get(component.getName());
        List<String> indices = new ArrayList<>(
                Components.indexingLoops(component).stream().map(scope::codeOf).toList());
        Map<ComponentIndex, List<String>> bounds = announce(component, holder, scope, out);
        Scope inner = scope;
        int loops = 0;
        for (ComponentIndex index : component.getIndices()) {
            if (index.getVariable() == null) {
                indices.add(hold("index", index.getValue(), inner, out));
                continue;
            }
            if (bounds.containsKey(index)) {
                inner = inner.inner();
                new Loops(out)
                        .openRange(
                                index,
                                index.getVariable(),
                                bounds.get(index).get(0),
                                bounds.get(index).get(1),
                                inner);
            } else {
                inner = new Loops(out).open(index, index.getVariable(), index.getValue(), inner);
            }
            indices.add(inner.codeOf(index));
            loops++;
        }
        String name = Literals.of(component.getName());
        String indexList = indices.stream().map(index -> ", " + index).collect(Collectors.joining());
        String model = create(component, name + indexList, inner, out);
        if (scope.program().isDistributed()) {
            model = "Placing.place(" + model + ", this, " + name + indexList + ")";
        }
        out.add(scope.mark(component) + holder.field()
                + (holder.isFamily() ? ".add(" + model + indexList : " = add(" + name + ", " + model) + ");");
        for (; loops > 0; loops--) {
            out.close();
        }
    }

    /** Takes the component's name and indices as Java arguments. */
    private static String create(Component component, String address, Scope scope, Lines out) {
        Instantiation instance = component.getModel();
        Optional<Entity> entity = Entities.of(component);
        Scope inner = scope;
        // A handler may make the same component again and again, and each must get other numbers.
        if (entity.isPresent() || Dependencies.needComponent(instance) && !Components.isDynamic(component)) {
            String context = scope.names().variable("arguments");
            out.add("Context " + context + " = ArgumentContext.of(this, " + address + ");");
            inner = scope.withContext(context);
        }
        if (entity.isPresent()) {
            return EntityWriter.call(
                    entity.get(),
                    EntityWriter.arguments(instance, inner),
                    EntityWriter.CHOICES + ".at(" + address + ")",
                    inner);
        }
        inner.bind(instance, "Overrides.prefixOf(this, " + address + ")");
        return bare(new Expressions(inner).borrowed(instance));
    }

    void remove(ComponentReference reference, Scope scope, Lines out) {
        out.add(scope.mark(reference)
                + (reference.isAll()
                        ? "List.copyOf(" + family(reference) + ".members()).forEach(this::remove);"
                        : family(reference) + ".remove(" + indices(reference, scope) + ");"));
    }

    void select(ComponentReference reference, Scope scope, Lines out) {
        Holder holder = holderOf(reference);
        boolean whole = reference.isAll()
                || Components.rank(reference.getComponent()) == 0
                || Components.impliedIndices(reference).isEmpty();
        if (holder.isFamily() && whole) {
            out.add(scope.mark(reference) + holder.field() + ".forEachMember(this, this::select);");
        } else if (holder.isFamily() || holder.isCertain()) {
            out.add(scope.mark(reference) + "select(" + member(reference, scope) + ");");
        } else {
            out.add("Optional.ofNullable(" + holder.field() + ").ifPresent(this::select);");
        }
    }

    /** Works out the leading ranges that do not depend on an index, and lets the family refuse a size beyond memory. */
    private static Map<ComponentIndex, List<String>> announce(
            Component component, Holder holder, Scope scope, Lines out) {
        Map<ComponentIndex, List<String>> bounds = new HashMap<>();
        StringJoiner count = new StringJoiner(" * ");
        for (ComponentIndex index : component.getIndices()) {
            if (!(index.getValue() instanceof RangeExpression range)
                    || Ancestors.within(range, NameExpression.class).stream()
                            .anyMatch(name -> Ancestors.encloses(component, name.getTarget()))) {
                break;
            }
            List<String> ends =
                    List.of(hold("from", range.getStart(), scope, out), hold("to", range.getEnd(), scope, out));
            bounds.put(index, ends);
            count.add("Wiring.span(" + String.join(", ", ends) + ", " + !range.isExclusive() + ")");
        }
        if (!bounds.isEmpty()) {
            out.add(scope.mark(component) + holder.field() + ".expect(" + count + ");");
        }
        return bounds;
    }

    /** Code for a whole number that can be used twice. */
    private static String hold(String wish, Expression value, Scope scope, Lines out) {
        String code = bare(new Expressions(scope).borrowed(value));
        if (code.matches("\\w+")) {
            return code;
        }
        String name = scope.names().variable(wish);
        out.add(scope.mark(value) + "long " + name + " = " + code + ";");
        return name;
    }

    private static String indices(ComponentReference reference, Scope scope) {
        return Stream.concat(
                        Components.impliedIndices(reference).orElseThrow().stream()
                                .map(scope::codeOf),
                        reference.getIndices().stream().map(index -> bare(new Expressions(scope).borrowed(index))))
                .collect(Collectors.joining(", "));
    }

    private Holder holderOf(ComponentReference reference) {
        return holders.get(reference.getComponent().getName());
    }
}
