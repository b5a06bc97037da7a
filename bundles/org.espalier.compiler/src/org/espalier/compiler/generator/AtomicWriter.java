package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Names;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Flow;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Behavior;
import org.espalier.model.devs.ConfluentHandler;
import org.espalier.model.devs.ConfluentOrder;
import org.espalier.model.devs.ExternalHandler;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.InternalHandler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.OutputHandler;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.devs.StartHandler;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.NameExpression;

/**
 * The class of an atomic model. Each handler is a method, so {@code goto} is a call and a {@code return}. The
 * engine's four functions pick a handler by the current phase.
 */
final class AtomicWriter {
    private final ModelClass frame;
    private final AtomicModel model;
    private final Scope scope;
    private final String current;
    private final Map<Phase, String> constants = new LinkedHashMap<>();
    private final Map<Phase, String> entries = new HashMap<>();
    private final Deque<Runnable> laterMethods = new ArrayDeque<>();
    private String reentry;

    AtomicWriter(ModelClass frame, AtomicModel model) {
        this.frame = frame;
        this.model = model;
        this.scope = frame.scope();
        this.current = scope.names().variable("phase");
    }

    Lines write() {
        declareState();
        frame.override(
                handlerOf(model, StartHandler.class).map(scope::mark).orElse(Origins.NOWHERE),
                "protected void start()",
                start());
        dispatch("output", OutputHandler.class, handler -> call("output", handler, false), phase -> "");
        dispatch("internal", InternalHandler.class, handler -> call("internal", handler, true), this::enter);
        external();
        dispatch("confluent", ConfluentHandler.class, this::confluent, phase -> "super.confluent();");
        if (!constants.isEmpty()) {
            frame.override("public String phase()", new Lines().add("return PHASES_BY_NUMBER.get(" + current + ");"));
        }
        while (!laterMethods.isEmpty()) {
            laterMethods.remove().run();
        }
        if (model.getVariables().isEmpty()) {
            return frame.finish("Atomic");
        }
        showState();
        frame.addInterface("Stateful");
        return frame.finish("Atomic");
    }

    private void showState() {
        String viewer = scope.inner().names().variable("viewer");
        Lines out = new Lines();
        model.getVariables()
                .forEach(variable -> out.add(
                        viewer + ".view(" + Literals.of(variable.getName()) + ", " + scope.codeOf(variable) + ");"));
        frame.override("public void showState(Viewer " + viewer + ")", out);
    }

    private void declareState() {
        frame.constants().gap();
        for (Phase phase : model.getPhases()) {
            String constant = scope.names().constant("phase_" + phase.getName());
            frame.constants().add("private static final int " + constant + " = " + constants.size() + ";");
            constants.put(phase, constant);
            scope.program().notePhase(frame.name(), phase.getName(), phase);
        }
        for (StateVariable variable : model.getVariables()) {
            frame.fields().add(DocComments.of(variable)).add(frame.access() + scope.declaration(variable) + ";");
            frame.expose(variable);
        }
        if (!constants.isEmpty()) {
            String names = model.getPhases().stream()
                    .map(phase -> Literals.of(phase.getName()))
                    .collect(Collectors.joining(", "));
            frame.constants().add("private static final List<String> PHASES_BY_NUMBER = List.of(" + names + ");");
            frame.fields().add("private int " + current + ";");
        }
    }

    private Lines start() {
        Lines out = new Lines();
        Set<StateVariable> done = new HashSet<>();
        model.getVariables().forEach(variable -> initialize(variable, done, out));
        Optional<StartHandler> start = handlerOf(model, StartHandler.class);
        start.ifPresent(handler -> body(handler, scope.inner(), out));
        if (!constants.isEmpty()
                && start.map(handler -> Flow.completes(handler.getBody())).orElse(true)) {
            out.add(Origins.NOWHERE + enter(model.getPhases().get(0)));
        }
        return out;
    }

    /** In the order of declaration, except that a variable comes after those that its value uses. */
    private void initialize(StateVariable variable, Set<StateVariable> done, Lines out) {
        if (done.add(variable)) {
            for (NameExpression name : Ancestors.within(variable.getValue(), NameExpression.class)) {
                if (name.getTarget() instanceof StateVariable used) {
                    initialize(used, done, out);
                }
            }
            scope.probes().beforeCalls(variable.getValue(), scope, out);
            Type type = scope.typeOf(variable);
            String value = variable.getValue() == null
                    ? JavaTypes.emptyValue(type)
                    : new Expressions(scope).stored(variable.getValue(), type);
            out.add(scope.mark(variable) + scope.codeOf(variable) + " = " + value + ";");
        }
    }

    private void external() {
        Lines out = new Lines();
        Map<Port, List<MessageHandler>> handlers = Stream.concat(model.getPhases().stream(), Stream.of(model))
                .flatMap(owner -> EcoreUtil2.typeSelect(owner.getHandlers(), MessageHandler.class).stream())
                .collect(Collectors.groupingBy(MessageHandler::getPort));
        model.getPorts().stream().filter(handlers::containsKey).forEach(port -> receive(port, handlers.get(port), out));
        out.add(byPhase(ExternalHandler.class, handler -> call("external", handler, false), phase -> ""));
        if (!out.isEmpty()) {
            frame.override("protected void external()", out);
        }
    }

    private void receive(Port port, List<MessageHandler> handlers, Lines out) {
        Scope inner = scope.inner();
        String value = new Loops(out).openMessages(port, inner);
        String message = inner.names().variable("message");
        if (handlers.stream().anyMatch(handler -> handler.getMessage() != null)) {
            out.add(inner.types().of(frame.carriedBy(port)) + " " + message + " = " + value + ";");
        }
        for (MessageHandler handler : handlers) {
            List<String> conditions = new ArrayList<>();
            if (handler.eContainer() instanceof Phase phase) {
                conditions.add(current + " == " + constants.get(phase));
            }
            if (handler.getGuard() != null) {
                inner.bind(handler.getMessage(), message);
                conditions.add(new Expressions(inner).borrowed(handler.getGuard()));
            }
            String head = conditions.isEmpty() ? "" : "if (" + bare(String.join(" && ", conditions)) + ")";
            if (handler == handlers.get(0)) {
                out.open(head);
            } else {
                out.reopen(("else " + head).stripTrailing());
            }
            out.add(Origins.NOWHERE + messageMethod(handler) + "(" + (handler.getMessage() == null ? "" : message)
                    + ");");
        }
        out.close().close();
    }

    private String messageMethod(MessageHandler handler) {
        String name =
                frame.methodName("on" + Names.capitalized(handler.getPort().getName()), ownerOf(handler));
        laterMethods.add(() -> {
            Scope inner = scope.inner();
            String parameter = handler.getMessage() == null ? "" : inner.declaration(handler.getMessage());
            Lines out = body(handler, inner, new Lines());
            inner.probes().end(handler.getBody(), inner, out);
            frame.addMethod(scope.mark(handler), name + "(" + parameter + ")", out);
        });
        return name;
    }

    private String confluent(ConfluentHandler handler) {
        if (handler.getBody() != null) {
            return call("confluent", handler, true);
        }
        return handler.getOrder() == ConfluentOrder.EXTERNAL_FIRST ? "externalThenInternal();" : "super.confluent();";
    }

    private <H extends Handler> void dispatch(
            String function, Class<H> kind, Action<H> action, Action<Phase> otherwise) {
        Lines body = byPhase(kind, action, otherwise);
        boolean inherited =
                kind != InternalHandler.class && Ancestors.within(model, kind).isEmpty();
        if (!body.isEmpty() && !inherited) {
            frame.override("protected void " + function + "()", body);
        }
    }

    /** Runs the current phase's handler of a kind, else the model's, else what a phase does without one. */
    private <H extends Handler> Lines byPhase(Class<H> kind, Action<H> action, Action<Phase> otherwise) {
        Optional<String> shared = handlerOf(model, kind).map(action::statement);
        Map<String, List<String>> phasesByStatement = new LinkedHashMap<>();
        constants.forEach((phase, constant) -> phasesByStatement
                .computeIfAbsent(
                        handlerOf(phase, kind)
                                .map(action::statement)
                                .or(() -> shared)
                                .orElseGet(() -> otherwise.statement(phase)),
                        unused -> new ArrayList<>())
                .add(constant));
        Lines out = new Lines();
        if (phasesByStatement.size() <= 1) {
            phasesByStatement.keySet().stream()
                    .findFirst()
                    .or(() -> shared)
                    .filter(only -> !only.isEmpty())
                    .ifPresent(only -> out.add(Origins.NOWHERE + only));
            return out;
        }
        phasesByStatement.remove("");
        out.open(Origins.NOWHERE + "switch (" + current + ")");
        phasesByStatement.forEach(
                (statement, phases) -> out.add("case " + String.join(", ", phases) + " -> " + statement));
        return out.close();
    }

    /** A call of a new method for a handler. One that ends like {@code internal} enters its phase again. */
    private String call(String verb, Handler handler, boolean entersAgain) {
        String name = frame.methodName(verb, ownerOf(handler));
        laterMethods.add(() -> {
            Scope inner = scope.inner();
            Lines out = body(handler, inner, new Lines());
            if (entersAgain && Flow.completes(handler.getBody()) && !constants.isEmpty()) {
                out.add(Origins.NOWHERE + (handler.eContainer() instanceof Phase phase ? enter(phase) : reenter()));
            } else {
                inner.probes().end(handler.getBody(), inner, out);
            }
            frame.addMethod(scope.mark(handler), name + "()", out);
        });
        return name + "();";
    }

    private String enter(Phase phase) {
        if (!entries.containsKey(phase)) {
            String name = frame.methodName("enter", phase.getName());
            entries.put(phase, name);
            laterMethods.add(() -> frame.addMethod(name + "()", entry(phase, phase.getDelay(), scope.inner())));
        }
        return entries.get(phase) + "();";
    }

    private String reenter() {
        if (reentry == null) {
            reentry = frame.methodName("enter", "again");
            laterMethods.add(() -> {
                Lines out = new Lines().open("switch (" + current + ")");
                constants.forEach((phase, constant) -> out.add("case " + constant + " -> " + enter(phase)));
                frame.addMethod(reentry + "()", out.close());
            });
        }
        return reentry + "();";
    }

    private Lines entry(Phase phase, Expression delay, Scope at) {
        Lines out = new Lines().add(current + " = " + constants.get(phase) + ";");
        at.probes().beforeCalls(delay, at, out);
        out.add(
                delay == null
                        ? "passivate();"
                        : at.mark(delay) + "holdFor(" + bare(new Expressions(at).borrowed(delay, Type.REAL)) + ");");
        at.probes().entered(phase, scope, out);
        return out;
    }

    private Lines body(Handler handler, Scope at, Lines out) {
        new Statements(out, (statement, inner) -> {
                    if (statement instanceof SendStatement send) {
                        out.add(inner.mark(send) + send(send, inner));
                    } else if (statement instanceof GotoStatement jump) {
                        jump(jump, inner, out);
                    }
                })
                .write(handler.getBody(), at);
        return out;
    }

    private void jump(GotoStatement jump, Scope at, Lines out) {
        if (jump.getDelay() == null) {
            out.add(at.mark(jump) + enter(jump.getPhase()));
        } else {
            out.add(entry(jump.getPhase(), jump.getDelay(), at));
        }
        boolean endsHandler = jump.eContainer().eContainer() instanceof Handler;
        if (!endsHandler) {
            out.add("return;");
        }
    }

    private String send(SendStatement send, Scope at) {
        String port = at.program().nameOf(send.getPort());
        Type carried = frame.carriedBy(send.getPort());
        return send.getValue() == null
                ? "send(" + port + ");"
                : "send" + JavaTypes.unboxedSuffix(carried) + "(" + port + ", "
                        + new Expressions(at).stored(send.getValue(), carried) + ");";
    }

    private static String ownerOf(Handler handler) {
        return handler.eContainer() instanceof Phase phase ? "When" + Names.capitalized(phase.getName()) : "InAnyPhase";
    }

    private static <H extends Handler> Optional<H> handlerOf(Behavior owner, Class<H> kind) {
        return EcoreUtil2.typeSelect(owner.getHandlers(), kind).stream().findFirst();
    }

    private interface Action<T> {
        String statement(T subject);
    }
}
