package org.espalier.lang.ide.fixes;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Candidates;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Insertions;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.devs.Subscription;
import org.espalier.model.devs.Target;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.ExpressionsPackage;

/** Declares the port or the phase that an unknown name asks for. */
final class MissingMembers {
    /** For a port that must carry something, where nothing tells what. */
    private static final Type GUESS = Type.INT;

    private MissingMembers() {}

    static Optional<Fix> add(ModelBase base, Mention unknown) {
        EObject user = unknown.owner();
        if (user instanceof GotoStatement) {
            return Ancestors.nearest(user, AtomicModel.class)
                    .map(model ->
                            fix(base, unknown, model, model.getPhases(), Kind.PHASE, "phase " + unknown.written()));
        }
        Optional<Model> owner = user instanceof Endpoint endpoint && endpoint.getOwner() != null
                ? Components.modelOf(endpoint.getOwner().getComponent())
                : Ancestors.nearest(user, Model.class);
        return Candidates.directionFor(user)
                .flatMap(direction -> owner.filter(model -> isEditable(base, model))
                        .map(model -> port(base, unknown, model, direction)));
    }

    private static boolean isEditable(ModelBase base, Model model) {
        SourceText source = base.sourceOf(model);
        boolean declaresPorts = model instanceof AtomicModel
                || model instanceof CoupledModel
                || !model.getPorts().isEmpty();
        return declaresPorts
                && base.parses(source)
                && BuiltInSources.named(source.name()).isEmpty();
    }

    private static Fix port(ModelBase base, Mention unknown, Model model, Direction direction) {
        Type type = carried(unknown.owner());
        boolean foreignParameter = type.mentions(Type.Kind.PARAMETER) && !Ancestors.encloses(model, unknown.owner());
        if (type.mentions(Type.Kind.INVALID) || type.mentions(Type.Kind.OPEN) || foreignParameter) {
            type = GUESS;
        }
        boolean input = direction == Direction.INPUT;
        String member = (input ? "input " : "output ")
                + unknown.written()
                + (type.equals(Type.SIGNAL) ? "" : ": " + spelled(type, model));
        return fix(base, unknown, model, model.getPorts(), input ? Kind.INPUT : Kind.OUTPUT, member);
    }

    private static Type carried(EObject user) {
        Typing typing = Typing.of(user);
        if (user instanceof SendStatement send) {
            return send.getValue() == null ? Type.SIGNAL : typing.typeOf(send.getValue());
        }
        if (user instanceof MessageHandler handler) {
            return handler.getMessage() == null ? Type.SIGNAL : GUESS;
        }
        if (user instanceof Target target && target.getValue() != null) {
            return typing.typeOf(target.getValue());
        }
        if (user.eContainer() instanceof Connection connection) {
            return typing.carriedBy(
                    user instanceof Target
                            ? connection.getSource()
                            : connection.getTargets().get(0));
        }
        return user.eContainer() instanceof Subscription taker && taker.getMessage() != null ? GUESS : Type.SIGNAL;
    }

    /** Names in full the types that the model's file does not see. */
    private static String spelled(Type type, Model model) {
        if (type.kind() == Type.Kind.OPTIONAL) {
            return spelled(type.argument(0), model) + "?";
        }
        String name = type.withArguments(List.of()).toString();
        if (type.declaration() instanceof Declaration declaration && !isSeen(declaration, model)) {
            name = ModelBase.qualifiedName(declaration);
        }
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream()
                        .map(each -> spelled(each, model))
                        .collect(Collectors.joining(", ", name + "<", ">"));
    }

    private static boolean isSeen(Declaration type, Model model) {
        IEObjectDescription found = DevsStandaloneSetup.injector()
                .getInstance(IScopeProvider.class)
                .getScope(model, ExpressionsPackage.Literals.NAMED_TYPE_REFERENCE__DECLARATION)
                .getSingleElement(QualifiedName.create(type.getName()));
        return found != null && found.getEObjectOrProxy() == type;
    }

    /** The member goes last among its like, because the first phase is the initial one and ports are ordered. */
    private static Fix fix(
            ModelBase base, Mention unknown, Model model, List<? extends EObject> like, Kind kind, String member) {
        SourceText source = base.sourceOf(model);
        Edit edit = like.isEmpty()
                ? Insertions.asFirstIn(source.text(), model, member)
                : Insertions.after(source.text(), Iterables.getLast(like), member);
        return new Fix("Add '" + member + "' to " + model.getName(), kind, unknown.range(), source, edit);
    }
}
