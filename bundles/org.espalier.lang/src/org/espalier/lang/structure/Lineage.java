package org.espalier.lang.structure;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Preset;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;

/**
 * An entity with its variants at any depth, each general one before those that specialize it. A part of a design has
 * the head's form and one more for each specialization that applies, and is the sum of what these declare. So names
 * count for the whole lineage.
 */
public record Lineage(List<Form> forms) {
    /** A variant counts once for each way that leads to it, so shared ones can double the number at every level. */
    public static final int MOST_VARIANTS = 10_000;

    /** Stops short just past {@link #MOST_VARIANTS}, which is an error in the model. */
    public static Lineage of(Entity head) {
        List<Form> forms = new ArrayList<>();
        collect(new Form(head, List.of()), new HashSet<>(), forms);
        return new Lineage(forms);
    }

    public boolean isTooLarge() {
        return forms.size() - 1 > MOST_VARIANTS;
    }

    public Entity head() {
        return forms.get(0).entity();
    }

    /** What its entities declare of one kind. */
    public <T> List<T> all(Function<Entity, ? extends List<? extends T>> kind) {
        return forms.stream()
                .map(Form::entity)
                .distinct()
                .<T>flatMap(entity -> kind.apply(entity).stream())
                .toList();
    }

    /** The first of each name among what its entities declare of one kind. */
    public <T extends NamedElement> List<T> distinct(Function<Entity, ? extends List<? extends T>> kind) {
        Map<String, T> byName = new LinkedHashMap<>();
        this.<T>all(kind).forEach(element -> byName.putIfAbsent(element.getName(), element));
        return List.copyOf(byName.values());
    }

    /** Whether a part may have aspects of different names, so that a pruning has to pick one. */
    public boolean offersAspects() {
        List<Form> composed = forms.stream()
                .filter(form -> !form.entity().getAspects().isEmpty())
                .toList();
        return composed.stream()
                .anyMatch(form -> composed.stream()
                                .filter(form::coexistsWith)
                                .flatMap(other -> other.entity().getAspects().stream())
                                .map(Aspect::getName)
                                .distinct()
                                .count()
                        > 1);
    }

    /** The presets of a variable with the forms that make them. Of those that apply to a part, the first counts. */
    public Map<Form, Preset> presetsOf(String variable) {
        Map<Form, Preset> presets = new LinkedHashMap<>();
        for (Form form : Lists.reverse(forms)) {
            presetIn(form.entity(), variable).ifPresent(preset -> presets.put(form, preset));
        }
        return presets;
    }

    /** Whether every part of this lineage gets a preset for a variable. */
    public boolean alwaysPresets(String variable) {
        return alwaysPresets(forms.get(0), variable, new HashSet<>(forms));
    }

    /** The names of the variables that the default or a preset of a variable may use. */
    public Set<String> usedBy(String variable) {
        Stream<Expression> defaults = this.<Parameter>all(Entity::getParameters).stream()
                .filter(parameter -> variable.equals(parameter.getName()))
                .map(Parameter::getValue);
        return Stream.concat(defaults, presetsOf(variable).values().stream().map(Preset::getValue))
                .flatMap(value -> Ancestors.within(value, NameExpression.class).stream())
                .map(NameExpression::getTarget)
                .filter(AttachedVariable.class::isInstance)
                .map(NamedElement::getName)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** One variable of each name as declared, except that each comes after those that it uses. */
    public List<Parameter> variablesInOrder() {
        Map<String, Parameter> pending = new LinkedHashMap<>();
        this.<Parameter>distinct(Entity::getParameters).forEach(variable -> pending.put(variable.getName(), variable));
        List<Parameter> ordered = new ArrayList<>();
        List.copyOf(pending.keySet()).forEach(name -> place(name, pending, ordered));
        return ordered;
    }

    private void place(String name, Map<String, Parameter> pending, List<Parameter> ordered) {
        Parameter variable = pending.remove(name);
        if (variable != null) {
            usedBy(name).forEach(used -> place(used, pending, ordered));
            ordered.add(variable);
        }
    }

    private static boolean alwaysPresets(Form form, String variable, Set<Form> lineage) {
        return presetIn(form.entity(), variable).isPresent()
                || form.entity().getSpecializations().stream()
                        .anyMatch(specialization -> specialization.getVariants().stream()
                                .flatMap(variant -> form.pick(variant).filter(lineage::contains).stream())
                                .allMatch(picked -> alwaysPresets(picked, variable, lineage)));
    }

    private static Optional<Preset> presetIn(Entity entity, String variable) {
        return entity.getPresets().stream()
                .filter(preset -> preset.getVariable() != null
                        && variable.equals(preset.getVariable().getName()))
                .findFirst();
    }

    private static void collect(Form form, Set<Entity> above, List<Form> forms) {
        if (forms.size() - 1 <= MOST_VARIANTS && above.add(form.entity())) {
            forms.add(form);
            for (Specialization specialization : form.entity().getSpecializations()) {
                for (Variant variant : specialization.getVariants()) {
                    form.pick(variant).ifPresent(picked -> collect(picked, above, forms));
                }
            }
            above.remove(form.entity());
        }
    }
}
