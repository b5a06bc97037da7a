package org.espalier.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.scoping.IScope;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Entities;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.ConfluentHandler;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.ExternalHandler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Subscription;
import org.espalier.model.devs.Target;
import org.espalier.model.experiments.Expectation;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.experiments.Observation;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.Generic;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Statement;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;

/** The variables and type parameters that the code around an element declares. */
final class LexicalScopes {
    private LexicalScopes() {}

    static IScope typeParameters(EObject element, IScope global) {
        return Ancestors.nearest(element, Declaration.class)
                .filter(Generic.class::isInstance)
                .map(generic -> TableScope.of(global, ((Generic) generic).getTypeParameters()))
                .orElse(global);
    }

    static IScope variables(EObject element, IScope global) {
        EObject parent = element.eContainer();
        if (parent == null) {
            return global;
        }
        IScope outer = variables(parent, global);
        List<? extends NamedElement> declared = declaredFor(element, parent);
        return declared.isEmpty() ? outer : TableScope.of(outer, declared);
    }

    /** What a parent declares for one of its children. */
    private static List<? extends NamedElement> declaredFor(EObject child, EObject parent) {
        if (parent instanceof Block block) {
            return localsBefore(child, block.getStatements());
        }
        if (parent instanceof Aspect aspect) {
            return localsBefore(child, aspect.getStatements());
        }
        if (parent instanceof ModelTest test && child instanceof Statement) {
            return localsBefore(child, test.getStatements());
        }
        if (parent instanceof Callable callable) {
            return declaredByCallable(child, callable);
        }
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
        return declaredByModelPart(child, parent);
    }

    private static List<? extends NamedElement> declaredByModelPart(EObject child, EObject parent) {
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
        if (parent instanceof ExternalHandler || parent instanceof ConfluentHandler) {
            return Ancestors.nearest(parent, Model.class).orElseThrow().getPorts().stream()
                    .filter(port -> port.getDirection() == Direction.INPUT)
                    .toList();
        }
        if (parent instanceof Component component) {
            return before(child, component.getIndices())
                    .map(ComponentIndex::getVariable)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return List.of();
    }

    private static List<NamedElement> declaredByCallable(EObject child, Callable callable) {
        List<NamedElement> declared = new ArrayList<>();
        if (callable instanceof Entity entity) {
            // Variables are worked out as they are needed, so their order does not matter.
            declared.addAll(entity.getParameters());
            declared.addAll(Entities.inheritedVariables(entity));
            return declared;
        }
        if (callable instanceof CoupledModel coupled && child instanceof Statement) {
            declared.addAll(localsBefore(child, coupled.getStatements()));
        }
        if (callable instanceof AtomicModel atomic && !(child instanceof Parameter)) {
            declared.addAll(atomic.getVariables());
        }
        before(child, callable.getParameters()).forEach(declared::add);
        return declared;
    }

    private static List<LocalVariable> localsBefore(EObject child, List<Statement> statements) {
        return before(child, statements)
                .filter(LocalVariable.class::isInstance)
                .map(LocalVariable.class::cast)
                .toList();
    }

    private static <T extends EObject> Stream<T> before(EObject child, List<T> siblings) {
        return siblings.stream().takeWhile(sibling -> sibling != child);
    }
}
