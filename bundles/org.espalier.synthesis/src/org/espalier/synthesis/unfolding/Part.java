package org.espalier.synthesis.unfolding;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Form;
import org.espalier.model.devs.Component;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Aspect;
import org.espalier.synthesis.evaluation.Cases;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.evaluation.Holder;
import org.espalier.synthesis.evaluation.Outcome;
import org.espalier.synthesis.evaluation.Series;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Value;

/** A place in the tree of all designs: the root, or one copy of an entity or of an optional model. */
public final class Part implements Holder {
    final Map<Form, Condition> forms = new LinkedHashMap<>();
    final Map<String, Condition> aspects = new LinkedHashMap<>();
    final Map<String, Attribute> variables = new LinkedHashMap<>();
    final ListMultimap<String, Choice> labels = LinkedListMultimap.create();

    private final Address address;
    private final Condition exists;
    private final Optional<Component> declaration;
    private final List<Part> children = new ArrayList<>();
    private final ListMultimap<Address.Step, Part> childrenByStep = LinkedListMultimap.create();

    Part(Address address, Condition exists, Optional<Component> declaration) {
        this.address = address;
        this.exists = exists;
        this.declaration = declaration;
    }

    public Address address() {
        return address;
    }

    public Condition exists() {
        return exists;
    }

    /** Empty for the root. */
    public Optional<Component> declaration() {
        return declaration;
    }

    public List<Part> children() {
        return children;
    }

    /** The names under which it may have choices: its variables, its specializations, its aspect and its optional parts. */
    public Stream<String> choiceNames() {
        return Stream.concat(variables.keySet().stream(), labels.keySet().stream());
    }

    /** The forms that it has in the evaluator's design, the general ones first. */
    public List<Form> formsIn(Evaluator evaluator) {
        return forms.keySet().stream()
                .filter(form -> evaluator.decide(forms.get(form)) == Condition.TRUE)
                .toList();
    }

    /** The aspects that make it up in the evaluator's design. They have one name. */
    public List<Aspect> aspectsIn(Evaluator evaluator) {
        return formsIn(evaluator).stream()
                .flatMap(form -> form.entity().getAspects().stream())
                .filter(aspect -> evaluator.decide(aspects.get(aspect.getName())) == Condition.TRUE)
                .toList();
    }

    @Override
    public String source() {
        return address.toString();
    }

    @Override
    public Outcome member(NamedElement member, Evaluator evaluator) {
        String name = member.getName();
        if (member instanceof Component component) {
            return Components.rank(component) == 0 ? copy(name, List.of(), evaluator) : family(name, evaluator);
        }
        if (variables.containsKey(name)) {
            return evaluator.valueOf(variables.get(name), member);
        }
        Cases.Builder picked = new Cases.Builder();
        labels.get(name).forEach(choice -> picked.addAll(evaluator.valueOf(choice), Condition.TRUE));
        if (StudyWord.ASPECT.is(member) && !labels.containsKey(name)) {
            aspects.forEach((aspect, condition) -> picked.add(new Value.Label(aspect), evaluator.decide(condition)));
        }
        return picked.build();
    }

    @Override
    public Cases copy(String family, List<Long> indices, Evaluator evaluator) {
        Cases.Builder copies = new Cases.Builder();
        childrenByStep
                .get(new Address.Step(family, indices, false))
                .forEach(child -> copies.add(child, evaluator.decide(child.exists)));
        return copies.build();
    }

    void add(Part child) {
        children.add(child);
        childrenByStep.put(Iterables.getLast(child.address.steps()), child);
    }

    /** The optional parts that are known before the aspects are gone through. */
    Optional<Part> child(Component component) {
        return childrenByStep.get(new Address.Step(component.getName(), List.of(), false)).stream()
                .filter(child -> child.declaration.orElseThrow() == component)
                .findFirst();
    }

    private Series family(String name, Evaluator evaluator) {
        return new Series(childrenByStep.keySet().stream()
                .filter(step -> step.name().equals(name))
                .map(step -> copy(name, step.indices(), evaluator))
                .toList());
    }
}
