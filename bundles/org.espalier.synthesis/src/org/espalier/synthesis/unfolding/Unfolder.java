package org.espalier.synthesis.unfolding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Form;
import org.espalier.lang.structure.Lineage;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Statement;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Preset;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.evaluation.Cases;
import org.espalier.synthesis.evaluation.Definition;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Value;

/** Grows the tree of all designs: every part that any of them has, with the condition under which it is there. */
final class Unfolder {
    static final int MOST_PARTS = 100_000;

    final List<Part> parts = new ArrayList<>();

    private final Ledger ledger;
    private final Evaluator evaluator;
    private final Settings settings;
    private final Map<Entity, Lineage> lineages = new HashMap<>();
    private final Map<Entity, Boolean> aspectChoices = new HashMap<>();
    private final Map<Statement, Boolean> pruned = new HashMap<>();

    Unfolder(Ledger ledger, Evaluator evaluator, Settings settings) {
        this.ledger = ledger;
        this.evaluator = evaluator;
        this.settings = settings;
    }

    /** Gives a part the variables of a plain model or an experiment. */
    void declare(Part part, List<Parameter> parameters) {
        parameters.forEach(parameter -> attach(part, Map.of(parameter, Condition.TRUE), Map.of(), Optional.empty()));
    }

    void unfold(Part part, Entity entity, Map<String, Definition> arguments) {
        parts.add(part);
        Lineage lineage = lineages.computeIfAbsent(entity, Lineage::of);
        specialize(part, lineage.forms().get(0), part.exists());
        Map<String, Map<Parameter, Condition>> declarations = new LinkedHashMap<>();
        part.forms.forEach((form, picked) -> form.entity()
                .getParameters()
                .forEach(variable -> declarations
                        .computeIfAbsent(variable.getName(), unused -> new LinkedHashMap<>())
                        .merge(variable, picked, Condition::or)));
        declarations.forEach((name, namesakes) ->
                attach(part, namesakes, lineage.presetsOf(name), Optional.ofNullable(arguments.get(name))));
        // Working a variable out is what makes its choice.
        part.variables.values().stream()
                .filter(Attribute::hasDomain)
                .forEach(variable -> evaluator.valueOf(variable, variable.declaration()));
        decompose(part, lineage);
    }

    private void attach(
            Part part,
            Map<Parameter, Condition> declarations,
            Map<Form, Preset> presets,
            Optional<Definition> argument) {
        Attribute variable = new Attribute(part, ledger, declarations, presets, argument);
        part.variables.put(variable.declaration().getName(), variable);
        settings.apply(variable);
    }

    private void specialize(Part part, Form form, Condition picked) {
        part.forms.put(form, picked);
        for (Specialization specialization : form.entity().getSpecializations()) {
            List<Variant> variants = specialization.getVariants();
            Map<Value, Condition> options = new LinkedHashMap<>();
            variants.forEach(
                    variant -> options.put(new Value.Label(variant.getEntity().getName()), Condition.TRUE));
            Choice choice = label(part, specialization.getName(), specialization, options, picked);
            for (int code = 0; code < variants.size(); code++) {
                specialize(part, form.pick(variants.get(code)).orElseThrow(), choice.is(code));
            }
        }
    }

    private Choice label(Part part, String name, EObject source, Map<Value, Condition> options, Condition made) {
        Address address = part.address().then(name);
        Choice choice = ledger.choose(address, source, options, made);
        part.labels.put(name, choice);
        settings.apply(address, choice);
        return choice;
    }

    private void decompose(Part part, Lineage lineage) {
        part.forms.forEach((form, picked) -> form.entity()
                .getAspects()
                .forEach(aspect -> part.aspects.merge(aspect.getName(), picked, Condition::or)));
        if (aspectChoices.computeIfAbsent(lineage.head(), unused -> lineage.offersAspects())) {
            Map<Value, Condition> options = new LinkedHashMap<>();
            part.aspects.forEach((name, offered) -> options.put(new Value.Label(name), offered));
            Choice choice =
                    label(part, StudyWord.ASPECT.spelling(), lineage.head(), options, Condition.any(options.values()));
            part.aspects.replaceAll(
                    (name, offered) -> choice.is(choice.options().indexOf(new Value.Label(name))));
        }
        Map<Aspect, Condition> bodies = new LinkedHashMap<>();
        part.forms.forEach((form, picked) -> form.entity()
                .getAspects()
                .forEach(
                        aspect -> bodies.merge(aspect, picked.and(part.aspects.get(aspect.getName())), Condition::or)));
        // An aspect may ask for an optional part above its declaration.
        bodies.forEach((aspect, used) -> EcoreUtil2.typeSelect(aspect.getStatements(), Component.class).stream()
                .filter(Component::isOptional)
                .forEach(component -> offerOptional(part, component, used)));
        bodies.forEach((aspect, used) -> walk(aspect.getStatements(), part, Environment.of(part, used)));
    }

    private void offerOptional(Part part, Component component, Condition used) {
        Map<Value, Condition> options = new LinkedHashMap<>();
        List.of(Value.Label.PRESENT, Value.Label.ABSENT).forEach(option -> options.put(option, Condition.TRUE));
        Choice choice = label(part, component.getName(), component, options, used);
        part.add(new Part(part.address().then(component.getName()), choice.is(0), Optional.of(component)));
    }

    private void walk(List<Statement> statements, Part part, Environment outer) {
        Environment at = outer;
        for (Statement statement : statements) {
            if (statement instanceof LocalVariable local) {
                Environment before = at;
                at = at.with(
                        local,
                        own -> own.evaluate(local.getValue(), Typing.of(local).typeOf(local), before));
            } else if (at.guard() != Condition.FALSE && holdsEntities(statement)) {
                walk(statement, part, at);
            }
        }
    }

    private void walk(Statement statement, Part part, Environment at) {
        if (statement instanceof Block block) {
            walk(block.getStatements(), part, at);
        } else if (statement instanceof IfStatement choice) {
            Condition taken = evaluator.truth(choice.getCondition(), at);
            walk(List.of(choice.getWhenTrue()), part, at.when(taken));
            walk(Stream.ofNullable(choice.getWhenFalse()).toList(), part, at.when(taken.not()));
        } else if (statement instanceof ForStatement loop) {
            forEach(loop.getVariable(), loop.getValues(), at, inner -> walk(loop.getBody(), part, inner));
        } else if (statement instanceof Component component) {
            List<Long> leading = Components.indexingLoops(component).stream()
                    .map(loop -> valueOf(loop.getVariable(), at))
                    .toList();
            copies(component, 0, leading, part, at);
        }
    }

    private void copies(Component component, int done, List<Long> indices, Part part, Environment at) {
        if (done == component.getIndices().size()) {
            place(component, indices, part, at);
            return;
        }
        ComponentIndex index = component.getIndices().get(done);
        BiConsumer<Long, Environment> next = (value, inner) -> copies(
                component,
                done + 1,
                Stream.concat(indices.stream(), Stream.of(value)).toList(),
                part,
                inner);
        if (index.getVariable() == null) {
            evaluator
                    .cases(index.getValue(), Type.INT, at)
                    .byValue()
                    .forEach((value, condition) -> next.accept(((Value.Whole) value).value(), at.when(condition)));
        } else {
            forEach(
                    index.getVariable(),
                    index.getValue(),
                    at,
                    inner -> next.accept(valueOf(index.getVariable(), inner), inner));
        }
    }

    private void place(Component component, List<Long> indices, Part parent, Environment at) {
        if (at.guard() == Condition.FALSE) {
            return;
        }
        if (parts.size() >= MOST_PARTS) {
            throw new SynthesisException(
                    component,
                    "a structure has at most " + MOST_PARTS
                            + " copies of entities; a component that has no choices can be a plain model");
        }
        Part part;
        if (component.isOptional()) {
            part = parent.child(component).orElseThrow();
        } else {
            part = new Part(parent.address().then(component.getName(), indices), at.guard(), Optional.of(component));
            parent.add(part);
        }
        Map<String, Definition> arguments = new HashMap<>();
        Environment where = component.isOptional() ? at.when(part.exists()) : at;
        Arguments.of(component.getModel(), Components.modelOf(component).orElseThrow())
                .forEach((variable, value) -> arguments.put(
                        variable.getName(), own -> own.evaluate(value, Types.of(variable.getType()), where)));
        unfold(part, Entities.of(component).orElseThrow(), arguments);
    }

    private void forEach(BoundVariable variable, Expression values, Environment at, Consumer<Environment> body) {
        for (Cases element : evaluator
                .series(values, Typing.of(variable).typeOf(variable), at)
                .elements()) {
            element.byValue()
                    .forEach((value, condition) ->
                            body.accept(at.with(variable, value).when(condition)));
        }
    }

    private long valueOf(BoundVariable counter, Environment at) {
        return ((Value.Whole) at.locals()
                        .get(counter)
                        .evaluate(evaluator)
                        .cases()
                        .certain()
                        .orElseThrow())
                .value();
    }

    private boolean holdsEntities(Statement statement) {
        return pruned.computeIfAbsent(
                statement,
                unused -> Ancestors.within(statement, Component.class).stream()
                        .anyMatch(component -> Entities.of(component).isPresent()));
    }
}
