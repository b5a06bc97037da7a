package org.espalier.lang.scoping;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Memo;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.ConfluentHandler;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.ExternalHandler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Subscription;
import org.espalier.model.devs.Target;
import org.espalier.model.experiments.Expectation;
import org.espalier.model.experiments.Observation;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.Generic;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.Variable;
import org.espalier.model.ses.Entity;

/** The variables and type parameters that the code around an element declares. */
final class LexicalScopes {
    private static final Memo<EObject, Declared> LOCALS =
            new Memo<>(owner -> Declared.among(owner, LocalVariable.class));
    private static final Memo<Callable, Declared> PARAMETERS =
            new Memo<>(owner -> Declared.among(owner, Parameter.class));
    private static final Memo<AtomicModel, NameTable> STATE = NameTable.memo(AtomicModel::getVariables);
    private static final Memo<Model, NameTable> INPUTS =
            NameTable.memo(model -> Iterables.filter(model.getPorts(), port -> port.getDirection() == Direction.INPUT));

    /** The variables among an owner's children, each of which is seen by the children after it. */
    private record Declared(NameTable table, Map<EObject, Integer> positions) {
        static Declared among(EObject owner, Class<? extends Variable> kind) {
            Map<EObject, Integer> positions = new HashMap<>();
            owner.eContents().forEach(child -> positions.put(child, positions.size()));
            return new Declared(NameTable.of(EcoreUtil2.typeSelect(owner.eContents(), kind)), positions);
        }

        IScope before(EObject child, IScope outer) {
            return new TableScope(outer, List.of(table), variable -> positions.get(variable) < positions.get(child));
        }
    }

    private LexicalScopes() {}

    static IScope typeParameters(EObject element, IScope global) {
        return Ancestors.nearest(element, Declaration.class)
                .filter(Generic.class::isInstance)
                .map(generic -> TableScope.of(global, ((Generic) generic).getTypeParameters()))
                .orElse(global);
    }

    static IScope variables(EObject element, IScope global) {
        return Ancestors.below(element, LexicalScopes::mayDeclare)
                .map(child -> seenBy(child, child.eContainer(), variables(child.eContainer(), global)))
                .orElse(global);
    }

    /** The links of a chain declare nothing. */
    private static boolean mayDeclare(EObject parent) {
        return parent instanceof Lambda || !(parent instanceof Expression || parent instanceof IfStatement);
    }

    /** Adds what a parent declares for one of its children. */
    private static IScope seenBy(EObject child, EObject parent, IScope outer) {
        if (parent instanceof Entity entity) {
            // Variables are worked out as they are needed, so their order does not matter.
            return TableScope.of(outer, Iterables.concat(entity.getParameters(), Entities.inheritedVariables(entity)));
        }
        if (parent instanceof ExternalHandler || parent instanceof ConfluentHandler) {
            return TableScope.of(
                    outer, INPUTS.of(Ancestors.nearest(parent, Model.class).orElseThrow()));
        }
        IScope scope = parent instanceof Callable callable ? parametersFor(child, callable, outer) : outer;
        if (parent instanceof AtomicModel atomic && !(child instanceof Parameter)) {
            return TableScope.of(scope, STATE.of(atomic));
        }
        if (child.eContainingFeature().isMany() && child instanceof Statement) {
            return LOCALS.of(parent).before(child, scope);
        }
        List<? extends NamedElement> bound = boundFor(child, parent);
        return bound.isEmpty() ? scope : TableScope.of(scope, bound);
    }

    private static IScope parametersFor(EObject child, Callable callable, IScope outer) {
        Declared parameters = PARAMETERS.of(callable);
        return child instanceof Parameter ? parameters.before(child, outer) : TableScope.of(outer, parameters.table());
    }

    private static List<BoundVariable> boundFor(EObject child, EObject parent) {
        if (parent instanceof ForStatement loop && child == loop.getBody()) {
            return List.of(loop.getVariable());
        }
        if (parent instanceof Lambda lambda) {
            return lambda.getParameters();
        }
        if (parent instanceof MatchArm arm) {
            return arm.getPatterns().stream()
                    .flatMap(pattern -> Ancestors.within(pattern, BoundVariable.class).stream())
                    .toList();
        }
        return boundByModelPart(child, parent);
    }

    private static List<BoundVariable> boundByModelPart(EObject child, EObject parent) {
        if (parent instanceof MessageHandler handler && handler.getMessage() != null) {
            return List.of(handler.getMessage());
        }
        if (parent instanceof Observation observation && observation.getMessage() != null) {
            boolean seesMessage = child == observation.getValue() || child == observation.getGuard();
            return seesMessage ? List.of(observation.getMessage()) : List.of();
        }
        if (parent instanceof Expectation expectation && child == expectation.getGuard()) {
            return List.of(expectation.getMessage());
        }
        if (parent instanceof Subscription taker && taker.getMessage() != null) {
            boolean seesMessage = child instanceof Target || child instanceof Block || child == taker.getGuard();
            return seesMessage ? List.of(taker.getMessage()) : List.of();
        }
        if (parent instanceof Component component) {
            return component.getIndices().stream()
                    .takeWhile(index -> index != child)
                    .map(ComponentIndex::getVariable)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return List.of();
    }
}
