package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Disconnection;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.devs.Subscription;
import org.espalier.model.devs.Target;

/**
 * Java for couplings. One that passes messages on unchanged is left to the engine's routes; the rest are relays. A
 * broadcast is one relay for each sender, so its memory is in proportion to the members and not to their pairs.
 */
record Couplings(Members members, Lines out) {

    void connect(Connection connection, Scope scope) {
        Endpoint source = connection.getSource();
        boolean once = connection.getTargets().size() == 1
                && isPlain(connection, connection.getTargets().get(0), scope);
        String from = Components.isWildcard(source) ? null : model(source, "from", once, scope);
        connection
                .getTargets()
                .forEach(target -> Members.ifPresent(target, out, () -> connect(connection, from, target, scope)));
    }

    private void connect(Connection connection, String from, Target target, Scope scope) {
        Endpoint source = connection.getSource();
        if (connection.getNeighborhood() != null) {
            neighbors(connection, target, scope.inner());
        } else if (Components.isAddressed(target) || from == null && Components.isWildcard(target)) {
            forEach(source, from, "this", scope, (sender, inner) -> dispatch(connection, sender, target, inner));
        } else if (Components.isWildcard(target)) {
            forEach(
                    target,
                    null,
                    from,
                    scope,
                    (receiver, inner) -> linkOthers(connection, from, target, receiver, inner));
        } else if (from == null) {
            String to = model(target, "to", false, scope);
            forEach(source, null, to, scope, (sender, inner) -> linkOthers(connection, sender, target, to, inner));
        } else {
            link(connection, from, target, model(target, "to", isPlain(connection, target, scope), scope), scope);
        }
    }

    void disconnect(Disconnection disconnection, Scope scope) {
        String from = model(disconnection.getSource(), "from", false, scope);
        for (Endpoint target : disconnection.getTargets()) {
            Members.ifPresent(target, out, () -> {
                String to = model(target, "to", false, scope);
                out.add(scope.mark(target) + "disconnect(" + end(disconnection.getSource(), from, scope) + ", "
                        + end(target, to, scope) + ");");
            });
        }
    }

    void handle(StructureHandler handler, Scope scope, Consumer<Scope> body) {
        Endpoint source = handler.getSource();
        String from = Components.isWildcard(source) ? null : model(source, "from", false, scope);
        forEach(source, from, "this", scope, (sender, outer) -> {
            Scope inner = outer.inner();
            String message = inner.names()
                    .variable(
                            handler.getMessage() == null
                                    ? "message"
                                    : handler.getMessage().getName());
            inner.bind(handler.getMessage(), inner.types().unbox(message, carriedBy(source, scope)));
            out.open(scope.mark(handler) + "onMessage(" + end(source, sender, scope) + ", " + message + " ->");
            guarded(handler, inner, () -> body.accept(inner));
            out.close(");");
        });
    }

    private void neighbors(Connection connection, Target target, Scope inner) {
        String neighborhood = bare(new Expressions(inner).borrowed(connection.getNeighborhood()));
        String from = inner.names().variable("from");
        String to = inner.names().variable("to");
        out.open(inner.mark(connection) + members.family(target.getOwner()) + ".forEachNeighbor(Wiring.neighborhood("
                + neighborhood + "), (" + from + ", " + to + ") ->");
        link(connection, from, target, to, inner);
        out.close(");");
    }

    /** Writes code for the given model of an endpoint or, without one, for each present and future member. */
    private void forEach(Endpoint endpoint, String model, String partner, Scope scope, BiConsumer<String, Scope> code) {
        if (model != null) {
            code.accept(model, scope);
            return;
        }
        Scope inner = scope.inner();
        String member = inner.names().variable("member");
        out.open(Origins.NOWHERE + members.family(endpoint.getOwner()) + ".forEachMember(" + partner + ", " + member
                + " ->");
        code.accept(member, inner);
        out.close(");");
    }

    /** A wildcard leaves out the member at the coupling's other end. */
    private void linkOthers(Connection connection, String from, Target target, String to, Scope scope) {
        ComponentReference source = connection.getSource().getOwner();
        boolean oneFamily = source != null
                && target.getOwner() != null
                && members.family(source).equals(members.family(target.getOwner()));
        if (oneFamily) {
            out.open("if (" + from + " != " + to + ")");
        }
        link(connection, from, target, to, scope);
        if (oneFamily) {
            out.close();
        }
    }

    private void link(Connection connection, String from, Target target, String to, Scope scope) {
        String ends = end(connection.getSource(), from, scope) + ", " + end(target, to, scope);
        if (passesUnchanged(connection, target, scope)) {
            boolean same = carriedBy(connection.getSource(), scope).equals(carriedBy(target, scope));
            out.add(scope.mark(target) + (same ? "connect(" : "connectSignal(") + ends + ");");
        } else {
            relay(connection, target, ends, scope, (forward, inner) -> forward.accept(to));
        }
    }

    private void dispatch(Connection connection, String from, Target target, Scope scope) {
        relay(connection, target, end(connection.getSource(), from, scope), scope, (forward, inner) -> {
            if (Components.isWildcard(target)) {
                String to = inner.names().variable("to");
                out.open("for (Model " + to + " : " + members.family(target.getOwner()) + ".members())")
                        .open("if (" + to + " != " + from + ")");
                forward.accept(to);
                out.close().close();
            } else {
                forward.accept(model(target, "to", false, inner));
            }
        });
    }

    /** Writes a relay. The routing is given a way to write the forwarding to one model. */
    private void relay(
            Connection connection,
            Target target,
            String ends,
            Scope scope,
            BiConsumer<Consumer<String>, Scope> routing) {
        Scope inner = scope.inner();
        Type sent = carriedBy(connection.getSource(), scope);
        Type wanted = carriedBy(target, scope);
        String message = inner.names().variable("passing");
        String value = inner.names()
                .variable(
                        connection.getMessage() == null
                                ? "value"
                                : connection.getMessage().getName());
        inner.bind(connection.getMessage(), value);
        String suffix = JavaTypes.unboxedSuffix(sent).toLowerCase(Locale.ROOT);
        out.open(scope.mark(target) + "relay(" + ends + ", " + message + " ->")
                .add(inner.types().of(sent) + " " + value + " = " + message + "."
                        + (suffix.isEmpty() ? "value" : suffix + "Value") + "();");
        inner.probes().before(connection, inner, out);
        guarded(connection, inner, () -> {
            String forwarded = inner.names().variable("forwarded");
            String code = target.getValue() == null
                    ? bare(inner.types().convert(value, sent, wanted))
                    : new Expressions(inner).stored(target.getValue(), wanted);
            out.add(inner.types().of(wanted) + " " + forwarded + " = " + code + ";");
            routing.accept(
                    to -> out.add(scope.mark(target) + message + ".forward" + JavaTypes.unboxedSuffix(wanted) + "("
                            + end(target, to, scope) + ", " + forwarded + ");"),
                    inner);
        });
        out.close(");");
    }

    private void guarded(Subscription taker, Scope scope, Runnable code) {
        if (taker.getGuard() != null) {
            out.open(scope.mark(taker.getGuard()) + "if (" + bare(new Expressions(scope).borrowed(taker.getGuard()))
                    + ")");
        }
        code.run();
        if (taker.getGuard() != null) {
            out.close();
        }
    }

    /** Code for an endpoint's model. It is put in a variable unless it will be used only once, and right here. */
    private String model(Endpoint endpoint, String wish, boolean usedOnce, Scope scope) {
        String code = endpoint.getOwner() == null ? "this" : members.member(endpoint.getOwner(), scope);
        if (code.matches("\\w+") || usedOnce && classOf(endpoint, scope).isPresent()) {
            return code;
        }
        String name = scope.names().variable(wish);
        out.add("Model " + name + " = " + code + ";");
        return name;
    }

    /** The two arguments that the engine takes for one end of a coupling. */
    private static String end(Endpoint endpoint, String model, Scope scope) {
        String constant = scope.program().nameOf(endpoint.getPort());
        if (endpoint.getOwner() == null) {
            return model + ", " + constant;
        }
        return model + ", "
                + classOf(endpoint, scope)
                        .map(javaClass -> javaClass + "." + constant)
                        .orElseGet(() -> "Wiring.<" + scope.types().boxed(carriedBy(endpoint, scope)) + ">port(" + model
                                + ", " + Literals.of(endpoint.getPort().getName()) + ")");
    }

    /** The class of an endpoint's component, if all its declarations agree and no design has a say. */
    private static Optional<String> classOf(Endpoint endpoint, Scope scope) {
        if (Components.alternatives(endpoint.getOwner()).stream()
                .anyMatch(each -> Entities.of(each).isPresent())) {
            return Optional.empty();
        }
        List<String> classes = Components.alternatives(endpoint.getOwner()).stream()
                .map(each -> scope.program()
                        .classOf(Components.modelOf(each).orElseThrow(), scope.typeArgumentsOf(each.getModel())))
                .distinct()
                .toList();
        return classes.size() == 1 ? Optional.of(classes.get(0)) : Optional.empty();
    }

    private static boolean isPlain(Connection connection, Target target, Scope scope) {
        return passesUnchanged(connection, target, scope)
                && !Components.isWildcard(target)
                && !Components.isAddressed(target);
    }

    private static boolean passesUnchanged(Connection connection, Target target, Scope scope) {
        Type wanted = carriedBy(target, scope);
        return connection.getGuard() == null
                && target.getValue() == null
                && (wanted.kind() == Kind.SIGNAL || wanted.equals(carriedBy(connection.getSource(), scope)));
    }

    private static Type carriedBy(Endpoint endpoint, Scope scope) {
        return scope.concrete(scope.program().typing().carriedBy(endpoint));
    }
}
