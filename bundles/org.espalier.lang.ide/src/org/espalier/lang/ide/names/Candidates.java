package org.espalier.lang.ide.names;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.types.Parts;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.ExpressionStatement;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.model.ses.Variant;

/** What a reference may sensibly name. Scopes hold more, so that the validator can say what is wrong with it. */
public final class Candidates {
    private Candidates() {}

    /** Those that the file sees, nearest first. */
    public static Stream<IEObjectDescription> of(Mention reference) {
        Optional<List<NamedElement>> labels = Labels.optionsFor(reference.owner());
        if (labels.isPresent()) {
            return labels.get().stream().map(label -> EObjectDescription.create(label.getName(), label));
        }
        return Streams.stream(reference.scope().getAllElements())
                .filter(each -> suits(each.getEObjectOrProxy(), reference.owner()));
    }

    /** The declarations, imported or not, whose full names pass a test. */
    public static Stream<IEObjectDescription> byFullName(Mention reference, Predicate<String> wanted) {
        if (Labels.optionsFor(reference.owner()).isPresent()) {
            return Stream.empty();
        }
        IScope scope = reference.scope();
        return DeclarationIndex.of(reference.owner())
                .fullNames()
                .filter(wanted)
                .map(name -> scope.getSingleElement(QualifiedName.create(name.split("\\."))))
                .filter(found -> found != null && suits(found.getEObjectOrProxy(), reference.owner()));
    }

    /** The direction of the port that a handler, a send or a coupling needs. */
    public static Optional<Direction> directionFor(EObject user) {
        if (user instanceof Endpoint endpoint) {
            boolean isSource = "source".equals(endpoint.eContainingFeature().getName());
            return Optional.of(isSource == (endpoint.getOwner() == null) ? Direction.INPUT : Direction.OUTPUT);
        }
        if (user instanceof SendStatement) {
            // A test sends to the model.
            return Optional.of(Ancestors.nearest(user, Model.class).isPresent() ? Direction.OUTPUT : Direction.INPUT);
        }
        return user instanceof MessageHandler ? Optional.of(Direction.INPUT) : Optional.empty();
    }

    private static boolean suits(EObject candidate, EObject user) {
        if (candidate instanceof Port port && directionFor(user).isPresent()) {
            return port.getDirection() == directionFor(user).get();
        }
        if (candidate instanceof NamedElement member
                && Parts.isMember(member)
                && user instanceof Invocation
                && Stage.of(user).isPresent()) {
            return Stage.of(user).get().knows(member);
        }
        if (user instanceof Pruning) {
            return candidate instanceof Ses || candidate instanceof Pruning;
        }
        if (user instanceof Variant) {
            return candidate instanceof Entity || candidate instanceof Ses;
        }
        if (user instanceof NameExpression && beginsStatement(user)) {
            return candidate instanceof StateVariable || candidate instanceof LocalVariable local && local.isMutable();
        }
        return true;
    }

    private static boolean beginsStatement(EObject name) {
        return name.eContainer() instanceof ExpressionStatement
                || name.eContainingFeature() == ExpressionsPackage.Literals.ASSIGNMENT__TARGET;
    }
}
