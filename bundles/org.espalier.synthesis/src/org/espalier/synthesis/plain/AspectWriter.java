package org.espalier.synthesis.plain;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Lineage;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Disconnection;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Removal;
import org.espalier.model.devs.Select;
import org.espalier.model.devs.Subscription;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.Variable;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.unfolding.Part;

/** The body of one composite part: its aspects' statements, with models in place of entities and without what is absent. */
final class AspectWriter {
    private final PlainModels file;
    private final List<Aspect> aspects;
    private final Set<String> variables = new HashSet<>();
    private final ListMultimap<Component, Part> copies = LinkedListMultimap.create();
    private final Map<String, String> freshNames = new HashMap<>();

    AspectWriter(PlainModels file, Part part, Lineage lineage) {
        this.file = file;
        this.aspects = part.aspectsIn(file.design);
        part.children().stream()
                .filter(child -> file.design.decide(child.exists()) == Condition.TRUE)
                .forEach(child -> copies.put(child.declaration().orElseThrow(), child));
        lineage.<Parameter>all(Entity::getParameters).forEach(variable -> variables.add(variable.getName()));
    }

    String write() {
        StringBuilder body = new StringBuilder();
        for (Aspect aspect : aspects) {
            Copier.requireVisible(aspect, variables);
            Ancestors.within(aspect, Variable.class).forEach(variable -> variables.add(variable.getName()));
            body.append(statements(aspect.getStatements()));
        }
        return body.toString();
    }

    /** The names of the variables that may be in reach. */
    Set<String> variables() {
        return variables;
    }

    /** The same wish gets the same name, so that equal copies have equal text. */
    String freshName(String wish) {
        return freshNames.computeIfAbsent(wish, unused -> {
            String name = wish;
            while (variables.contains(name)
                    || freshNames.containsValue(name)
                    || !DeclarationIndex.of(aspects.get(0)).anywhere(name).isEmpty()) {
                name += "_";
            }
            return name;
        });
    }

    String copy(EObject element) {
        return file.copier.copy(element, this::edit);
    }

    private String statements(List<Statement> statements) {
        return statements.stream()
                .map(statement -> decidedBranch(statement).orElseGet(() -> copy(statement)))
                .filter(text -> !text.isEmpty())
                .map(text -> text + "\n")
                .collect(Collectors.joining());
    }

    /** What is left of an {@code if} that only asks for presence, unless its variables need the braces. */
    private Optional<String> decidedBranch(Statement statement) {
        if (!(statement instanceof IfStatement choice)
                || Components.presenceTestedBy(choice.getCondition()).isEmpty()
                || !Ancestors.within(choice, LocalVariable.class).isEmpty()) {
            return Optional.empty();
        }
        boolean hasComponents = !Ancestors.within(choice, Component.class).isEmpty();
        Statement taken =
                Boolean.parseBoolean(copy(choice.getCondition())) ? choice.getWhenTrue() : choice.getWhenFalse();
        List<Statement> kept = taken instanceof Block block
                ? block.getStatements()
                : Stream.ofNullable(taken).toList();
        // A coupling elsewhere may name a component of the other branch.
        return hasComponents ? Optional.empty() : Optional.of(statements(kept).strip());
    }

    private Optional<String> edit(EObject element) {
        if (element instanceof Block block) {
            return Optional.of("{\n" + statements(block.getStatements()) + "}");
        }
        if (element instanceof Component component
                && (component.isOptional() || Entities.of(component).isPresent())) {
            return Optional.of(declare(component));
        }
        if (element instanceof Statement statement
                && !(element instanceof IfStatement || element instanceof ForStatement)) {
            return withoutAbsent(statement);
        }
        return Components.presenceTestedBy(element).map(component -> {
            BinaryExpression comparison = (BinaryExpression) element;
            boolean asksForPresent = StudyWord.PRESENT.is(((NameExpression) comparison.getRight()).getTarget())
                    == (comparison.getOperator() == BinaryOperator.EQUAL);
            return Boolean.toString(asksForPresent == exists(component.getName(), element));
        });
    }

    private Optional<String> withoutAbsent(Statement statement) {
        if (statement instanceof Subscription taker && isAbsent(taker.getSource())) {
            return Optional.of("");
        }
        if (statement instanceof Connection connection) {
            String message = connection.getMessage() == null
                    ? ""
                    : "(" + connection.getMessage().getName() + ")";
            return keep(connection.getTargets(), () -> "connect " + copy(connection.getSource()) + message + " -> ")
                    .map(text -> text.isEmpty() || connection.getGuard() == null
                            ? text
                            : text + " when " + copy(connection.getGuard()));
        }
        if (statement instanceof Disconnection undo) {
            return isAbsent(undo.getSource())
                    ? Optional.of("")
                    : keep(undo.getTargets(), () -> "disconnect " + copy(undo.getSource()) + " -> ");
        }
        if (statement instanceof Select select) {
            return keep(select.getComponents(), () -> "select ");
        }
        return statement instanceof Removal removal ? keep(removal.getComponents(), () -> "remove ") : Optional.empty();
    }

    /** A statement with those of its list that are there. No edit if all are. */
    private Optional<String> keep(List<? extends EObject> list, Supplier<String> head) {
        List<? extends EObject> kept =
                list.stream().filter(each -> !isAbsent(each)).toList();
        if (kept.size() == list.size()) {
            return Optional.empty();
        }
        return Optional.of(
                kept.isEmpty() ? "" : head.get() + kept.stream().map(this::copy).collect(Collectors.joining(", ")));
    }

    private boolean isAbsent(EObject end) {
        EObject named = end instanceof Endpoint endpoint ? endpoint.getOwner() : end;
        return named instanceof ComponentReference reference
                && !exists(reference.getComponent().getName(), reference);
    }

    private boolean exists(String name, EObject viewpoint) {
        return Components.declaredIn(aspects).get(name).stream()
                .filter(component -> !Components.excludeEachOther(component, viewpoint))
                .anyMatch(component -> copies.containsKey(component)
                        || !component.isOptional() && Entities.of(component).isEmpty());
    }

    private String declare(Component component) {
        String head = "component " + component.getName();
        if (!copies.containsKey(component) || Entities.of(component).isEmpty()) {
            return copies.containsKey(component) ? head + ": " + copy(component.getModel()) : "";
        }
        ListMultimap<PartWriter.Use, Part> kinds = LinkedListMultimap.create();
        copies.get(component)
                .forEach(copy -> kinds.put(new PartWriter(file, copy).use(this, component.getName()), copy));
        List<ComponentIndex> indices = component.getIndices();
        PartWriter.Use first = kinds.keySet().iterator().next();
        if (kinds.keySet().size() == 1 && first.preamble().isEmpty()) {
            return head
                    + (indices.isEmpty()
                            ? ""
                            : indices.stream().map(this::copy).collect(Collectors.joining(", ", "[", "]")))
                    + ": " + first.model();
        }
        List<String> own = indices.stream()
                .map(index -> index.getVariable() == null
                        ? "(" + copy(index.getValue()) + ")"
                        : index.getVariable().getName())
                .toList();
        List<String> counters = Stream.concat(
                        Components.indexingLoops(component).stream()
                                .map(loop -> loop.getVariable().getName()),
                        own.stream())
                .toList();
        // Loops supply the indices, unless one is stated outright.
        String text = branches(
                kinds, counters, indices.stream().allMatch(index -> index.getVariable() != null) ? head : head + own);
        for (ComponentIndex index : Lists.reverse(indices)) {
            text = index.getVariable() == null ? text : "for " + copy(index) + " {\n" + text + "\n}";
        }
        return text;
    }

    /** The most common kind of copy comes last, where it needs no condition. */
    private static String branches(ListMultimap<PartWriter.Use, Part> kinds, List<String> counters, String head) {
        List<PartWriter.Use> uses = new ArrayList<>(kinds.keySet());
        uses.sort(Comparator.comparingInt(use -> kinds.get(use).size()));
        StringJoiner chain = new StringJoiner(" else ");
        for (PartWriter.Use use : uses) {
            String declaration = use.preamble() + head + ": " + use.model();
            if (uses.size() == 1) {
                return declaration;
            }
            chain.add((use == Iterables.getLast(uses) ? "" : "if " + isAmong(counters, kinds.get(use)) + " ") + "{\n"
                    + declaration + "\n}");
        }
        return chain.toString();
    }

    private static String isAmong(List<String> counters, List<Part> copies) {
        UnaryOperator<String> bare = list -> counters.size() == 1 ? list.substring(1, list.length() - 1) : list;
        List<String> places = copies.stream()
                .map(copy -> bare.apply(
                        Iterables.getLast(copy.address().steps()).indices().toString()))
                .toList();
        String place = bare.apply(counters.toString());
        return places.size() == 1 ? place + " == " + places.get(0) : places + ".contains(" + place + ")";
    }
}
