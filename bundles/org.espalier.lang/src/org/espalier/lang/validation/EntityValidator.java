package org.espalier.lang.validation;

import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Lineage;
import org.espalier.lang.structure.Memo;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.RangeExpression;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Preset;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.model.ses.SesPackage;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;

/** What an entity may declare and where it may stand: strict hierarchy, alternating mode and attached variables. */
public class EntityValidator extends TopicValidator {
    private static final Memo<DevsFile, Cycles<Entity>> HIERARCHY =
            new Memo<>(file -> new Cycles<>(entity -> Entities.childrenOf(entity).stream()));

    @Check
    public void reachesItsEntities(Ses ses) {
        if (ses.getEntities().isEmpty()) {
            errorAtName(ses, Wording.quoted(ses) + " needs an entity; the first is its root");
            return;
        }
        Set<Entity> reached = Sets.newHashSet(Traverser.forGraph(Entities::childrenOf)
                .breadthFirst(ses.getEntities().get(0)));
        boolean resolved = Ancestors.within(ses, Variant.class).stream()
                        .noneMatch(variant -> variant.getEntity().eIsProxy())
                && Ancestors.within(ses, Instantiation.class).stream()
                        .noneMatch(use -> use.getTarget().eIsProxy());
        Set<String> seen = new HashSet<>();
        for (Entity entity : ses.getEntities()) {
            if (seen.add(entity.getName()) && resolved && !reached.contains(entity)) {
                warningAtName(entity, "the entity " + Wording.quoted(entity) + " is not used below the root");
            }
        }
    }

    @Check
    public void isNotInsideItself(Entity entity) {
        if (HIERARCHY.of(Ancestors.fileOf(entity)).passThrough(entity)) {
            errorAtName(
                    entity,
                    "the entity " + Wording.quoted(entity)
                            + " appears below itself; a structure is a strict hierarchy");
        }
    }

    @Check
    public void hasVariants(Specialization specialization) {
        if (specialization.getVariants().isEmpty()) {
            errorAtName(specialization, Wording.quoted(specialization) + " needs at least one variant");
        }
        Set<String> seen = new HashSet<>();
        for (Variant variant : specialization.getVariants()) {
            Model named = variant.getEntity();
            if (named.eIsProxy()) {
                continue;
            }
            if (!(named instanceof Entity || named instanceof Ses)) {
                errorAt(
                        variant,
                        "a variant is an entity; declare one, as in 'entity My" + named.getName() + " = "
                                + named.getName() + "'");
            } else if (!seen.add(named.getName())) {
                errorAt(variant, "the variant " + Wording.quoted(named) + " is listed twice");
            }
        }
    }

    @Check
    public void isPrunedOrPlain(Instantiation use) {
        if (!(use.getTarget() instanceof Entity || use.getTarget() instanceof Ses)
                || use.eContainer() instanceof Experiment) {
            return;
        }
        String name = Wording.quoted(use.getTarget());
        if (use.eContainer() instanceof Entity) {
            errorAt(use, name + " is no model of the model base; use it as a component or as a variant");
        } else if (Ancestors.nearest(use, Aspect.class).isEmpty()) {
            errorAt(use, name + " is a family of designs; name a pruning of it here");
        } else if (Components.isDynamic(use)) {
            errorAt(use, "an entity is pruned before the run, so a handler can only add models and prunings");
        } else {
            checkCopies((Component) use.eContainer());
            use.getArguments().forEach(argument -> requireFixed(argument.getValue()));
        }
    }

    @Check
    public void isOptionalInAspect(Component component) {
        if (component.isOptional() && !(component.eContainer() instanceof Aspect)) {
            errorAtKeyword(component, "an optional component stands directly in an aspect, outside 'if' and 'for'");
        } else if (component.isOptional() && !component.getIndices().isEmpty()) {
            errorAtName(component, "an optional component has no indices; let a variable give the number of copies");
        }
    }

    @Check
    public void hasOneSource(AttachedVariable variable) {
        Entity entity = (Entity) variable.eContainer();
        requireFixed(variable.getValue());
        if (variable.getDomain() != null && variable.getValue() != null) {
            errorAt(variable.getValue(), "a variable with a domain has no default, since a pruning chooses its value");
        } else if ((Entities.isRoot(entity) || !Entities.generalsOf(entity).isEmpty())
                && Arguments.isRequired(variable)) {
            errorAtName(variable, Wording.quoted(variable) + " needs a domain, as in 'in {1, 2}', or a default");
        }
    }

    @Check
    public void setsOnce(Preset preset) {
        requireFixed(preset.getValue());
        List<Preset> presets = ((Entity) preset.eContainer()).getPresets();
        if (!preset.getVariable().eIsProxy()
                && presets.subList(0, presets.indexOf(preset)).stream()
                        .anyMatch(other -> other.getVariable() == preset.getVariable())) {
            errorAtKeyword(preset, Wording.quoted(preset.getVariable()) + " is set twice");
        }
    }

    @Check
    public void isNotPreset(Argument argument) {
        if (!(argument.eContainer() instanceof Instantiation use && use.getTarget() instanceof Model model)) {
            return;
        }
        Arguments.of(use, model).forEach((variable, value) -> {
            if (value == argument.getValue() && variable.eContainer() instanceof Entity entity) {
                if (!Lineage.of(entity).presetsOf(variable.getName()).isEmpty()) {
                    errorAt(argument, Wording.quoted(variable) + " is set by a variant of " + Wording.quoted(entity));
                }
            }
        });
    }

    @Check
    public void narrowsStructure(Pruning pruning) {
        Model origin = Entities.refined(pruning).get(0).getBase();
        Model base = pruning.getBase();
        if (origin == pruning) {
            errorAtName(pruning, Wording.quoted(pruning) + " refines itself");
        } else if (!base.eIsProxy() && !(base instanceof Ses || base instanceof Pruning)) {
            error(
                    Wording.quoted(base) + " has nothing to prune; name an 'ses' or a pruning",
                    SesPackage.Literals.PRUNING__BASE);
        }
    }

    /** A copy's path must follow from its indices, whatever the design. */
    private void checkCopies(Component component) {
        Map<BoundVariable, Expression> loops = new LinkedHashMap<>();
        Components.indexingLoops(component).forEach(loop -> loops.put(loop.getVariable(), loop.getValues()));
        component.getIndices().stream()
                .filter(index -> index.getVariable() != null)
                .forEach(index -> loops.put(index.getVariable(), index.getValue()));
        Set<String> counters = new HashSet<>();
        loops.forEach((counter, values) -> {
            if (!counters.add(counter.getName())) {
                errorAtName(counter, "the loops around an entity need variables of different names");
            }
            if (!(values instanceof RangeExpression)) {
                errorAt(values, "the copies of an entity are numbered by a range, such as 0..<n");
            }
        });
    }

    private void requireFixed(Expression value) {
        if (value != null && Dependencies.needComponent(value)) {
            errorAt(value, "an entity's variable cannot draw random numbers or log; a bound model's arguments can");
        }
    }
}
