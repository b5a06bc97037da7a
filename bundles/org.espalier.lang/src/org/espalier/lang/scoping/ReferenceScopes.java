package org.espalier.lang.scoping;

import static org.espalier.model.devs.DevsPackage.Literals.COMPONENT_REFERENCE__COMPONENT;
import static org.espalier.model.expressions.ExpressionsPackage.Literals.TYPE_DECLARATION;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Memo;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.lang.types.Typing;
import org.espalier.model.architectures.ArchitecturesPackage;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.NamedImport;
import org.espalier.model.experiments.ExperimentsPackage;
import org.espalier.model.experiments.Objective;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.Match;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.RecordType;
import org.espalier.model.expressions.TypeDeclaration;
import org.espalier.model.fuzzy.FuzzyPackage;
import org.espalier.model.fuzzy.LinguisticVariable;
import org.espalier.model.fuzzy.Proposition;
import org.espalier.model.fuzzy.RuleBase;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.PathStep;
import org.espalier.model.ses.Preset;
import org.espalier.model.ses.Ses;

/**
 * Says what each reference may name. Scopes are generous, for instance with ports of the wrong direction, so that
 * the validator can say what is wrong rather than that the name is unknown.
 */
public class ReferenceScopes implements IScopeProvider {
    private static final Memo<Callable, NameTable> PARAMETERS = NameTable.memo(Arguments::explicitParameters);
    private static final Memo<ChoiceType, NameTable> CASES = NameTable.memo(ChoiceType::getCases);
    private static final Memo<ChoiceType, NameTable> PATTERNS = new Memo<>(ReferenceScopes::patternsOf);
    private static final Memo<AtomicModel, NameTable> PHASES = NameTable.memo(AtomicModel::getPhases);
    private static final Memo<Model, NameTable> PORTS = NameTable.memo(Architectures::portsOf);
    private static final Memo<LinguisticVariable, NameTable> TERMS = NameTable.memo(LinguisticVariable::getTerms);
    private static final Memo<Declaration, NameTable> HARDWARE =
            NameTable.memo(machine -> Ancestors.within(machine, Hardware.class));
    private static final Memo<Composition, NameTable> COMPONENTS =
            NameTable.memo(body -> Components.visibleIn(body).values());

    @Override
    public IScope getScope(EObject context, EReference reference) {
        if (reference.getEReferenceType() == TYPE_DECLARATION) {
            return LexicalScopes.typeParameters(context, global(context, TypeDeclaration.class::isInstance));
        }
        if (reference == COMPONENT_REFERENCE__COMPONENT) {
            return components(context);
        }
        if (context instanceof NameExpression name) {
            return names(name);
        }
        if (context instanceof MemberExpression member) {
            return members(member);
        }
        if (context instanceof Instantiation || reference.getEReferenceType() == DevsPackage.Literals.MODEL) {
            return models(context);
        }
        if (context instanceof Argument && ((Invocation) context.eContainer()).getTarget() instanceof Callable callee) {
            return TableScope.of(PARAMETERS.of(callee));
        }
        if (context instanceof CasePattern) {
            return cases(Ancestors.nearest(context, Match.class).orElseThrow().getSubject());
        }
        if (context instanceof NamedImport) {
            return DeclarationIndex.of(context).importable();
        }
        return partsOfModels(context, reference);
    }

    private static IScope partsOfModels(EObject context, EReference reference) {
        if (context instanceof PathStep step) {
            return PartScopes.step(step);
        }
        if (context instanceof Preset preset) {
            return TableScope.of(Entities.inheritedVariables((Entity) preset.eContainer()));
        }
        if (reference.getEReferenceType() == ArchitecturesPackage.Literals.HARDWARE) {
            return TableScope.of(
                    HARDWARE.of(Ancestors.nearest(context, Declaration.class).orElseThrow()));
        }
        if (context instanceof Proposition proposition) {
            return reference == FuzzyPackage.Literals.PROPOSITION__TERM
                    ? termsOf(proposition.getVariable())
                    : variablesAround(proposition);
        }
        if (context instanceof Objective) {
            return TableScope.of(PartScopes.measures(context));
        }
        if (context instanceof GotoStatement) {
            return Ancestors.nearest(context, AtomicModel.class)
                    .map(model -> TableScope.of(PHASES.of(model)))
                    .orElse(IScope.NULLSCOPE);
        }
        return reference.getEReferenceType() == DevsPackage.Literals.PORT
                ? portOwner(context).map(model -> portsOf(model, context)).orElse(IScope.NULLSCOPE)
                : IScope.NULLSCOPE;
    }

    private static IScope variablesAround(Proposition proposition) {
        return TableScope.of(
                PORTS.of(Ancestors.nearest(proposition, RuleBase.class).orElseThrow()));
    }

    private static IScope termsOf(LinguisticVariable variable) {
        return variable == null ? IScope.NULLSCOPE : TableScope.of(TERMS.of(variable));
    }

    /** The model whose ports an endpoint, a handler or a send names. */
    static Optional<Model> portOwner(EObject context) {
        if (context instanceof Endpoint endpoint && endpoint.getOwner() != null) {
            return Components.modelOf(endpoint.getOwner().getComponent());
        }
        return Ancestors.nearest(context, Model.class)
                .or(() -> Ancestors.nearest(context, Study.class)
                        .flatMap(study -> Components.modelOf(study.getSubject())));
    }

    /** From inside, an entity has the ports that it declares or inherits. */
    private static IScope portsOf(Model model, EObject context) {
        if (Entities.behind(model).isEmpty()) {
            return TableScope.of(PORTS.of(model));
        }
        boolean ofComponent = context instanceof Endpoint endpoint && endpoint.getOwner() != null;
        return TableScope.of(
                !ofComponent && model instanceof Entity entity && Ancestors.encloses(entity, context)
                        ? Entities.heritageOf(entity).stream()
                                .flatMap(each -> each.getPorts().stream())
                                .toList()
                        : Interfaces.of(model).keySet());
    }

    /** A binding skips the entities, so that an entity can be named after its model. */
    private static IScope models(EObject context) {
        IScope global = global(context, Model.class::isInstance);
        return Ancestors.nearest(context, Ses.class)
                .map(ses -> context.eContainer() instanceof Entity
                        ? TableScope.fallingBack(global, DeclarationIndex.ENTITIES.of(ses))
                        : TableScope.of(global, DeclarationIndex.ENTITIES.of(ses)))
                .orElse(global);
    }

    private static IScope names(NameExpression name) {
        Predicate<NamedElement> callable =
                element -> element instanceof Callable && !(element instanceof Model || element instanceof Study);
        Predicate<NamedElement> value = callable.or(Constant.class::isInstance).or(ChoiceType.class::isInstance);
        IScope global = global(name, name.isParenthesized() ? callable : value);
        Type expected = Typing.of(name).expectedType(name);
        // The expected type picks among cases of the same name, and makes them visible without an import.
        if (name.eContainingFeature() == ExperimentsPackage.Literals.OBSERVATION__STATISTIC) {
            return withCases(IScope.NULLSCOPE, expected, name);
        }
        IScope known = name.isParenthesized() ? global : PartScopes.names(name, global);
        IScope scope = withCases(withCases(known, expected, name), expected.withoutOptional(), name);
        return name.isParenthesized()
                ? scope
                : PartScopes.labelsFirst(name, expected, LexicalScopes.variables(name, scope));
    }

    private static IScope withCases(IScope outer, Type type, EObject context) {
        return Types.choiceOf(type, context)
                .map(choice -> TableScope.of(outer, CASES.of(choice)))
                .orElse(outer);
    }

    private static IScope members(MemberExpression member) {
        if (member.getReceiver() instanceof NameExpression name && name.getTarget() instanceof ChoiceType choice) {
            return TableScope.of(CASES.of(choice));
        }
        Type receiver = Typing.of(member).typeOf(member.getReceiver());
        if (receiver.kind() == Type.Kind.PART) {
            return PartScopes.members(member, receiver);
        }
        if (receiver.declaration() instanceof RecordType fields) {
            return TableScope.of(PARAMETERS.of(fields));
        }
        return TableScope.of(DeclarationIndex.of(member).methods().stream()
                .filter(method -> Types.kindOf(method.getParameters().get(0).getType()) == receiver.kind())
                .toList());
    }

    private static IScope cases(Expression subject) {
        return Types.choiceOf(Typing.of(subject).typeOf(subject), subject)
                .map(choice -> TableScope.of(PATTERNS.of(choice)))
                .orElse(IScope.NULLSCOPE);
    }

    private static NameTable patternsOf(ChoiceType choice) {
        NameTable table = new NameTable();
        for (Case each : choice.getCases()) {
            table.add(each);
            table.add(choice.getName() + "." + each.getName(), each);
            table.add(DeclarationIndex.qualifiedName(choice) + "." + each.getName(), each);
        }
        return table;
    }

    private static IScope components(EObject reference) {
        Composition model = Ancestors.nearest(reference, Composition.class).orElseThrow();
        NameTable all = COMPONENTS.of(model);
        // Of namesakes in the branches of an 'if', prefer one that can exist together with the reference.
        return new TableScope(
                TableScope.of(all), List.of(all), component -> !Components.excludeEachOther(component, reference));
    }

    private static IScope global(EObject context, Predicate<NamedElement> admitted) {
        return DeclarationIndex.of(context).visible(Ancestors.fileOf(context), admitted);
    }
}
