package org.espalier.lang.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Form;
import org.espalier.lang.structure.Lineage;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Variable;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Preset;

/**
 * An entity and its variants must add up to one part, whichever are picked: names stay apart (valid brothers), and a
 * bound model has the ports that are declared for it.
 */
public class LineageValidator extends TopicValidator {
    /** A name, and the aspect in which alone it exists, if any. */
    private record Claim(NamedElement element, Optional<String> aspect) {
        boolean meets(Claim other) {
            return element.getName().equals(other.element.getName())
                    && (aspect.isEmpty() || other.aspect.isEmpty() || aspect.equals(other.aspect));
        }
    }

    @Check
    public void formsFit(Entity entity) {
        Lineage lineage = Lineage.of(entity);
        if (lineage.isTooLarge()) {
            errorAtName(
                    entity,
                    Wording.quoted(entity) + " has more than " + Lineage.MOST_VARIANTS
                            + " variants, counting theirs once for each way that leads to them");
            return;
        }
        List<Form> forms = lineage.forms();
        checkOwnNames(entity);
        checkBinding(entity, entity, forms.get(0), entity);
        int branch = 0;
        for (int i = 1; i < forms.size(); i++) {
            Form later = forms.get(i);
            if (later.picks().size() == 1) {
                branch = i;
            }
            // Two forms below one variant are that variant's to check.
            forms.subList(0, branch).forEach(earlier -> compare(earlier, later, entity));
        }
    }

    @Check
    public void variablesHaveOrder(Entity entity) {
        Lineage lineage = Lineage.of(entity);
        Cycles<String> cycles = new Cycles<>(name -> lineage.usedBy(name).stream());
        for (Parameter variable : entity.getParameters()) {
            if (cycles.passThrough(variable.getName())) {
                errorAtName(variable, "the value of " + Wording.quoted(variable) + " depends on itself");
            }
        }
    }

    private void compare(Form earlier, Form later, Entity head) {
        Entity first = earlier.entity();
        Entity second = later.entity();
        checkAgreement(first, second, later, head);
        if (earlier.coexistsWith(later)) {
            checkBinding(first, second, later, head);
            checkBinding(second, first, later, head);
            checkApart(earlier, later, head);
        }
    }

    private void checkOwnNames(Entity entity) {
        Map<String, List<Claim>> earlier = new HashMap<>();
        for (Claim claim : claimsOf(entity)) {
            List<Claim> namesakes = earlier.computeIfAbsent(claim.element().getName(), unused -> new ArrayList<>());
            // The other validators see namesakes among variables, or among components.
            boolean seenElsewhere = claim.element() instanceof Parameter;
            if (!seenElsewhere
                    && namesakes.stream()
                            .anyMatch(other -> clash(other, claim)
                                    && (other.aspect().isEmpty()
                                            || claim.aspect().isEmpty()))) {
                errorAtName(
                        claim.element(),
                        Wording.quoted(entity) + " already has something called " + Wording.quoted(claim.element()));
            }
            namesakes.add(claim);
        }
    }

    private void checkApart(Form earlier, Form later, Entity head) {
        Entity first = earlier.entity();
        Entity second = later.entity();
        String both = Wording.quoted(first) + " and " + Wording.quoted(second);
        if (first.getBinding() != null && second.getBinding() != null) {
            report(
                    second.getBinding(),
                    later,
                    head,
                    both + " can be picked together, but only one may be bound to a model");
        }
        for (Claim claim : claimsOf(second)) {
            if (claimsOf(first).stream().filter(claim::meets).anyMatch(other -> clash(other, claim))) {
                report(
                        claim.element(),
                        later,
                        head,
                        both + " can be picked together, and both have something called "
                                + Wording.quoted(claim.element()));
            }
        }
        for (Preset preset : later.specializes(earlier) ? List.<Preset>of() : second.getPresets()) {
            String name = preset.getVariable().getName();
            if (name != null
                    && first.getPresets().stream()
                            .anyMatch(other -> name.equals(other.getVariable().getName()))) {
                report(preset, later, head, both + " can be picked together, and both set '" + name + "'");
            }
        }
    }

    /** Namesakes in variants that exclude each other are one variable or port to the code around them. */
    private void checkAgreement(Entity first, Entity second, Form later, Entity head) {
        for (Parameter variable : second.getParameters()) {
            first.getParameters().stream()
                    .filter(other -> other.getName().equals(variable.getName()))
                    .filter(other -> !Types.of(other.getType()).equals(Types.of(variable.getType())))
                    .forEach(other -> report(
                            variable,
                            later,
                            head,
                            Wording.quoted(variable) + " has another type in " + Wording.quoted(first)));
        }
        for (Port port : second.getPorts()) {
            first.getPorts().stream()
                    .filter(other -> other.getName().equals(port.getName()))
                    .filter(other -> other.getDirection() != port.getDirection()
                            || !Types.carriedBy(other).equals(Types.carriedBy(port)))
                    .forEach(other -> report(
                            port,
                            later,
                            head,
                            "the port " + Wording.quoted(port) + " has another type or direction in "
                                    + Wording.quoted(first)));
        }
    }

    private void checkBinding(Entity bound, Entity other, Form later, Entity head) {
        Instantiation binding = bound.getBinding();
        if (binding == null || binding.getTarget().eIsProxy()) {
            return;
        }
        if (!other.getAspects().isEmpty()) {
            report(
                    binding,
                    later,
                    head,
                    Wording.quoted(bound) + " is a leaf with a model of its own, so it cannot have the aspects of "
                            + Wording.quoted(other));
        }
        Map<Port, Type> offered = Interfaces.of(binding);
        for (Port port : other.getPorts()) {
            Type carried = Types.carriedBy(port);
            if (!Interfaces.offer(offered, port, carried)) {
                String wanted =
                        port.getDirection() + " " + port.getName() + (port.getType() == null ? "" : ": " + carried);
                report(
                        binding,
                        later,
                        head,
                        binding.getTarget().getName() + " has no '" + wanted + "', which " + Wording.quoted(other)
                                + " declares");
            }
        }
    }

    /** At the culprit if it is in this structure, and else at the variant that brings it in. */
    private void report(EObject culprit, Form form, Entity head, String message) {
        EObject place = Ancestors.encloses(head.eContainer(), culprit)
                ? culprit
                : form.picks().get(0);
        if (place instanceof NamedElement named) {
            errorAtName(named, message);
        } else {
            errorAt(place, message);
        }
    }

    /** Components are named apart from variables in code, but not in a pruning's paths. */
    private static boolean clash(Claim first, Claim second) {
        boolean local = first.element() instanceof LocalVariable || second.element() instanceof LocalVariable;
        return !local || first.element() instanceof Variable && second.element() instanceof Variable;
    }

    private static List<Claim> claimsOf(Entity entity) {
        List<Claim> claims = new ArrayList<>();
        Stream.concat(entity.getParameters().stream(), entity.getSpecializations().stream())
                .forEach(element -> claims.add(new Claim(element, Optional.empty())));
        for (Aspect aspect : entity.getAspects()) {
            Stream.<NamedElement>concat(
                            Ancestors.within(aspect, Component.class).stream(),
                            EcoreUtil2.typeSelect(aspect.getStatements(), LocalVariable.class).stream())
                    .forEach(element -> claims.add(new Claim(element, Optional.of(aspect.getName()))));
        }
        return claims;
    }
}
