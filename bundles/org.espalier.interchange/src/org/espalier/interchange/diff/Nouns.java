package org.espalier.interchange.diff;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.espalier.interchange.parts.Identity;
import org.espalier.interchange.parts.Lead;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;
import org.espalier.interchange.parts.Spelling;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.Import;
import org.espalier.model.devs.Port;
import org.espalier.model.experiments.ExperimentsPackage;
import org.espalier.model.experiments.Factor;
import org.espalier.model.experiments.Filter;
import org.espalier.model.experiments.Requirement;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.TypeReference;
import org.espalier.model.ses.Rule;
import org.espalier.model.ses.SesPackage;

/** The words for the parts of a model. A kind of part that has no entry here goes by the name of its class. */
final class Nouns {
    private static final Map<EClass, String> KINDS = Map.ofEntries(
            Map.entry(DevsPackage.Literals.CONNECTION, "coupling"),
            Map.entry(DevsPackage.Literals.NAMED_IMPORT, "import"),
            Map.entry(DevsPackage.Literals.PACKAGE_IMPORT, "import"),
            Map.entry(DevsPackage.Literals.COMPONENT_REFERENCE, "component"),
            Map.entry(DevsPackage.Literals.COMPONENT_INDEX, "index"),
            Map.entry(DevsPackage.Literals.STRUCTURE_HANDLER, "handler"),
            Map.entry(DevsPackage.Literals.SELECT, "tie-break"),
            Map.entry(ExpressionsPackage.Literals.RECORD_TYPE, "record"),
            Map.entry(ExpressionsPackage.Literals.ENUM_TYPE, "enum"),
            Map.entry(ExpressionsPackage.Literals.UNION_TYPE, "union"),
            Map.entry(ExpressionsPackage.Literals.LOCAL_VARIABLE, "variable"),
            Map.entry(ExpressionsPackage.Literals.MATCH_ARM, "arm"),
            Map.entry(SesPackage.Literals.SES, "entity structure"),
            Map.entry(SesPackage.Literals.ATTACHED_VARIABLE, "variable"),
            Map.entry(SesPackage.Literals.PRESET, "setting"),
            Map.entry(ExperimentsPackage.Literals.FIXTURE, "setting"),
            Map.entry(ExperimentsPackage.Literals.QUANTITY_CLAUSE, "setting"),
            Map.entry(ExperimentsPackage.Literals.CLASSIC_CLAUSE, "setting"),
            Map.entry(ExperimentsPackage.Literals.UNTIMED_CLAUSE, "setting"),
            Map.entry(ExperimentsPackage.Literals.MODEL_TEST, "test"));

    private static final Map<EStructuralFeature, String> PROPERTIES = Map.of(
            DevsPackage.Literals.PHASE__DELAY, "time advance",
            ExpressionsPackage.Literals.INVOCATION__TARGET, "model",
            ExpressionsPackage.Literals.JAVA_BACKED__JAVA_NAME, "Java name",
            ExpressionsPackage.Literals.IF_STATEMENT__WHEN_FALSE, "else branch");

    private Nouns() {}

    static String noun(Part part) {
        EObject element = part.element().orElse(null);
        if (element == null) {
            return part.role() == Role.COMMENT ? "comment" : part.role() == Role.CLAUSE ? "package" : "entry";
        } else if (KINDS.containsKey(element.eClass())) {
            return KINDS.get(element.eClass());
        } else if (element instanceof Port port) {
            return port.getDirection() == Direction.INPUT ? "input" : "output";
        } else if (element instanceof Component component && component.isOptional()) {
            return "optional component";
        } else if (element instanceof Handler) {
            return "handler";
        } else if (element instanceof Argument || element instanceof Parameter) {
            EObject owner = element.eContainer();
            return owner instanceof RecordType || owner instanceof Case ? "field" : "parameter";
        } else if (element instanceof TypeReference) {
            return "type argument";
        }
        boolean plainStatement = element instanceof Statement && !(element instanceof NamedElement);
        return plainStatement ? "statement" : spaced(element.eClass().getName());
    }

    static String of(Lead lead) {
        return lead.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** What tells a member from the others of its list. */
    static String title(Part part) {
        if (part.name().isPresent()) {
            return part.name().get();
        } else if (part.role() == Role.COMMENT) {
            return Excerpts.of(part.text());
        }
        Optional<Part> body = part.tree()
                .filter(inner -> inner.bracket().equals("{") && !(inner.origin().owner() instanceof Expression))
                .findFirst();
        String line = body.map(group -> part.lineUpTo(group.children().get(0).end() - 1))
                .orElseGet(part::value);
        return Excerpts.of(nounSaysKeyword(part) ? afterFirst(part, 1) : line);
    }

    /** A member that is added or removed: its name, and the rest if that is brief. */
    static String summary(Part part) {
        boolean brief = part.name().isPresent()
                && part.tree().allMatch(inner -> !inner.bracket().equals("{"));
        return brief ? Excerpts.of(afterFirst(part, part.leadingKeywords())) : title(part);
    }

    /** How a member that is compared as a whole has changed. */
    static String rewriting(Part earlier, Part later) {
        if (later.role() == Role.COMMENT) {
            return title(later);
        } else if (later.isMember(Argument.class)) {
            EObject argument = later.element().orElseThrow();
            String name = Spelling.of(argument, ExpressionsPackage.Literals.ARGUMENT__PARAMETER);
            if (name.isEmpty()) {
                return "number " + Identity.position(argument) + ", " + Excerpts.fromTo(earlier.line(), later.line());
            } else if (earlier.identity().equals(later.identity())) {
                return name + ", " + Excerpts.fromTo(afterFirst(earlier, 2), afterFirst(later, 2));
            }
        }
        return nounSaysKeyword(later)
                ? Excerpts.fromTo(afterFirst(earlier, 1), afterFirst(later, 1))
                : Excerpts.fromTo(earlier.value(), later.value());
    }

    static String placeAmong(List<Part> parts, int index) {
        for (int before = index - 1; before >= 0; before--) {
            if (parts.get(before).role() == Role.MEMBER) {
                return "after " + title(parts.get(before));
            }
        }
        return "first";
    }

    static boolean isName(Part clause) {
        return clause.origin().feature().equals(Optional.of(ExpressionsPackage.Literals.NAMED_ELEMENT__NAME));
    }

    static String property(Part clause) {
        Optional<EStructuralFeature> feature = clause.origin().feature();
        if (clause.origin().owner() instanceof Parameter
                && clause.origin().featureName().equals("value")) {
            return "default";
        }
        return feature.map(PROPERTIES::get)
                .orElseGet(() -> spaced(clause.origin().featureName()));
    }

    /** A clause that is added or removed. A flag or a bare keyword speaks for itself. */
    static String setting(Part clause) {
        boolean keyword = clause.origin()
                .feature()
                .filter(feature -> feature.getEType() != EcorePackage.Literals.EBOOLEAN)
                .isEmpty();
        return keyword ? "'" + clause.line() + "'" : property(clause) + " " + Excerpts.of(clause.value());
    }

    private static boolean nounSaysKeyword(Part part) {
        return Stream.of(Connection.class, Import.class, Rule.class, Factor.class, Filter.class, Requirement.class)
                .anyMatch(part::isMember);
    }

    private static String afterFirst(Part part, int tokens) {
        String line = part.line();
        for (String token : part.code().subList(0, tokens)) {
            line = line.substring(token.length()).strip();
        }
        return line;
    }

    private static String spaced(String camelCase) {
        return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
