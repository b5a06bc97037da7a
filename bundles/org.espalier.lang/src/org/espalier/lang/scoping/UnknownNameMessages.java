package org.espalier.lang.scoping;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.architectures.HardwareReference;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.NamedImport;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.experiments.ExperimentsPackage;
import org.espalier.model.experiments.Objective;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.Match;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.NamedTypeReference;
import org.espalier.model.fuzzy.FuzzyPackage;
import org.espalier.model.fuzzy.Proposition;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.PartPath;
import org.espalier.model.ses.PathStep;
import org.espalier.model.ses.Preset;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Variant;

/** Explains a name that does not resolve, and keeps quiet where that only follows from another error. */
public class UnknownNameMessages extends LinkingDiagnosticMessageProvider {
    /** Advice compares a name with all others, so a file that is full of unknown ones gets it only for the first. */
    private static final int MOST_ADVISED = 100;

    @Inject
    private IScopeProvider scopes;

    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext link) {
        EObject context = link.getContext();
        String name = link.getLinkText();
        IScope scope = scopes.getScope(context, link.getReference());
        boolean advises = context.eResource().getErrors().size() < MOST_ADVISED;
        return ambiguity(name, scope)
                .or(() -> complaint(link)
                        .map(complaint -> advises ? complaint + advice(context, name, scope) : complaint))
                .map(message -> new DiagnosticMessage(message, Severity.ERROR, Diagnostic.LINKING_DIAGNOSTIC))
                .orElse(null);
    }

    private static Optional<String> ambiguity(String name, IScope scope) {
        List<String> meanings = new ArrayList<>();
        for (IEObjectDescription each : scope.getElements(QualifiedName.create(name.split("\\.")))) {
            meanings.add(
                    each.getEObjectOrProxy() instanceof Declaration declaration
                            ? DeclarationIndex.qualifiedName(declaration)
                            : ((NamedElement) each.getEObjectOrProxy().eContainer()).getName() + "." + name);
        }
        return meanings.size() < 2
                ? Optional.empty()
                : Optional.of("'" + name + "' is ambiguous: there are " + Wording.list(meanings));
    }

    private static Optional<String> complaint(ILinkingDiagnosticContext link) {
        if (!(link.getContext() instanceof Proposition proposition)) {
            return complaint(link.getContext(), link.getLinkText());
        }
        String quoted = " '" + link.getLinkText() + "'";
        return link.getReference() == FuzzyPackage.Literals.PROPOSITION__TERM
                ? Optional.of(proposition.getVariable())
                        .filter(variable -> !variable.eIsProxy())
                        .map(variable -> Wording.quoted(variable) + " has no term" + quoted)
                : Optional.of("unknown input or output" + quoted);
    }

    private static Optional<String> complaint(EObject context, String name) {
        String quoted = " '" + name + "'";
        if (context instanceof MemberExpression member) {
            if (member.getReceiver() instanceof NameExpression type && type.getTarget() instanceof ChoiceType choice) {
                return Optional.of(choice.getName() + " has no case" + quoted);
            }
            return knownType(member.getReceiver()).map(type -> type + " has no " + membersOf(type) + quoted);
        }
        if (context instanceof PathStep step) {
            return complaint(step).map(complaint -> complaint + quoted);
        }
        if (context instanceof Preset) {
            return Optional.of(((Entity) context.eContainer()).getName() + " inherits no variable" + quoted);
        }
        if (context instanceof CasePattern) {
            return knownType(Ancestors.nearest(context, Match.class)
                            .orElseThrow()
                            .getSubject())
                    .map(type -> type + " has no case" + quoted);
        }
        if (context instanceof Argument) {
            return Optional.of(((Invocation) context.eContainer()).getTarget())
                    .filter(callee -> !callee.eIsProxy())
                    .map(callee -> Wording.quoted(callee) + " has no parameter" + quoted);
        }
        if (context instanceof Endpoint || context instanceof MessageHandler || context instanceof SendStatement) {
            return ReferenceScopes.portOwner(context).map(model -> model.getName() + " has no port" + quoted);
        }
        if (context instanceof GotoStatement) {
            return Ancestors.nearest(context, AtomicModel.class)
                    .map(model -> model.getName() + " has no phase" + quoted);
        }
        return Optional.of("unknown " + sought(context) + quoted);
    }

    private static Optional<String> complaint(PathStep step) {
        PartPath path = (PartPath) step.eContainer();
        String last = Paths.leadsToPort(path) ? "port" : "choice or parameter";
        return Optional.of(Parts.before(step))
                .filter(part -> !part.isUnknown())
                .map(part -> part + " has no " + (step == Paths.last(path) ? last : "component"));
    }

    private static String membersOf(Type type) {
        return switch (type.kind()) {
            case RECORD -> "field";
            case PART -> "member";
            default -> "method";
        };
    }

    private static String sought(EObject context) {
        if (context.eContainingFeature() == ExperimentsPackage.Literals.OBSERVATION__STATISTIC) {
            return "statistic";
        }
        if (context instanceof Variant || context instanceof Pruning) {
            return context instanceof Variant ? "entity" : "structure";
        }
        if (context instanceof HardwareReference) {
            return "part";
        }
        if (context instanceof Objective) {
            return "measure";
        }
        if (context instanceof NameExpression call) {
            return call.isParenthesized() ? "function or record" : "name";
        }
        if (context instanceof Instantiation) {
            return Ancestors.nearest(context, Aspect.class).isPresent() ? "entity or model" : "model";
        }
        if (context instanceof NamedImport) {
            return "declaration";
        }
        return context instanceof ComponentReference ? "component" : "type";
    }

    private static Optional<Type> knownType(Expression expression) {
        return Optional.of(Typing.of(expression).typeOf(expression)).filter(type -> type.kind() != Type.Kind.INVALID);
    }

    private static String advice(EObject context, String name, IScope scope) {
        if (context instanceof CasePattern && "_".equals(name)) {
            return "; write 'else' for all other values";
        }
        if (context instanceof NameExpression && isPortOfOwnModel(context, name)) {
            return "; a port is read in 'on " + name + "(x)' or 'external', and written with 'send'";
        }
        boolean global = context instanceof NameExpression
                || context instanceof Instantiation
                || context instanceof Pruning
                || context instanceof NamedTypeReference;
        Optional<String> elsewhere = global ? declaredElsewhere(context, name) : Optional.empty();

        return elsewhere
                .or(() -> Wording.closest(name, namesLike(name, context, scope))
                        .map(close -> "; did you mean '" + close + "'?"))
                .orElse(context instanceof NamedImport ? "; is its file among those given?" : "");
    }

    /** What a name could be a misspelling of. For a qualified one, that includes the full names of about its length. */
    private static List<String> namesLike(String name, EObject context, IScope scope) {
        List<String> names = new ArrayList<>();
        scope.getAllElements().forEach(each -> names.add(each.getName().toString()));
        if (name.contains(".")) {
            DeclarationIndex.of(context)
                    .fullNames()
                    .filter(full -> Math.abs(full.length() - name.length()) <= name.length() / 3)
                    .filter(full -> scope.getSingleElement(QualifiedName.create(full.split("\\."))) != null)
                    .forEach(names::add);
        }
        return names;
    }

    private static boolean isPortOfOwnModel(EObject context, String name) {
        return Ancestors.nearest(context, AtomicModel.class)
                .flatMap(model -> Components.port(model, name))
                .isPresent();
    }

    private static Optional<String> declaredElsewhere(EObject context, String name) {
        return DeclarationIndex.of(context).anywhere(name).stream()
                .findFirst()
                .map(found -> found instanceof Model == (context instanceof Instantiation || context instanceof Pruning)
                        ? importAdvice(found, context)
                        : "; '" + name + "' is " + (found instanceof Model ? "a model" : "not a model"));
    }

    private static String importAdvice(Declaration found, EObject context) {
        String home = ((DevsFile) found.eContainer()).getPackageName();
        return Objects.equals(home, Ancestors.fileOf(context).getPackageName())
                ? "; what is declared by that name cannot stand here"
                : "; add 'import " + DeclarationIndex.qualifiedName(found) + "'";
    }
}
