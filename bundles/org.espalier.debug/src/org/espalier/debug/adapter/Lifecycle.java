package org.espalier.debug.adapter;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.espalier.debug.breakpoints.Breakpoints;
import org.espalier.debug.breakpoints.Tripwire;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.run.Debuggee;
import org.espalier.debug.run.Refusal;
import org.espalier.debug.run.Trigger;
import org.espalier.debug.travel.Stop;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** The course of a session: the launch, the moves and their announcements, and the end. */
final class Lifecycle {
    private final Launcher launcher;
    private final Dispatcher dispatcher;
    private final Announcer announcer;
    private final Breakpoints breakpoints = new Breakpoints();
    private Sources sources = new Sources(new InitializeRequestArguments());
    private Session session;
    private Options options;
    private boolean configured;
    private boolean started;
    private boolean ended;
    private boolean left;
    private String lastFailure = "";
    private volatile int status = ExitStatus.SUCCESS;

    /** The arguments of a launch request. */
    record Options(List<String> args, boolean stopOnEntry, Boolean stopAtEnd, boolean noDebug) {
        static Options of(Map<String, Object> arguments) {
            try {
                Gson gson = new Gson();
                return gson.fromJson(gson.toJsonTree(arguments), Options.class);
            } catch (JsonParseException e) {
                throw new Refusal("expected \"args\" to be a list of texts, and the other options true or false");
            }
        }
    }

    Lifecycle(Launcher launcher, Dispatcher dispatcher, Announcer announcer) {
        this.launcher = launcher;
        this.dispatcher = dispatcher;
        this.announcer = announcer;
    }

    /** As a plain run would have it. */
    int status() {
        return status;
    }

    Sources sources() {
        return sources;
    }

    Capabilities meet(InitializeRequestArguments client) {
        sources = new Sources(client);
        Capabilities capabilities = new Capabilities();
        capabilities.setSupportsConfigurationDoneRequest(true);
        capabilities.setSupportsConditionalBreakpoints(true);
        capabilities.setSupportsHitConditionalBreakpoints(true);
        capabilities.setSupportsFunctionBreakpoints(true);
        capabilities.setSupportsDataBreakpoints(true);
        capabilities.setSupportsEvaluateForHovers(true);
        capabilities.setSupportsSetVariable(true);
        capabilities.setSupportsStepBack(true);
        capabilities.setSupportsExceptionInfoRequest(true);
        capabilities.setSupportsDelayedStackTraceLoading(true);
        return capabilities;
    }

    /** Asks for the client's breakpoints. */
    void invite() {
        announcer.initialized();
    }

    /** Like {@link #isLeft}, it is for the thread that reads requests. */
    void leave() {
        left = true;
    }

    boolean isLeft() {
        return left;
    }

    void launch(Options given) {
        if (session != null) {
            throw new Refusal("a session has one launch");
        }
        if (given.args() == null || given.args().isEmpty() || given.args().contains(null)) {
            throw new Refusal("expected \"args\", such as [\"run\", \"shop.devs\", \"--model\", \"Shop\"]");
        }
        try {
            Debuggee debuggee = launcher.prepare(given.args(), line -> announcer.log(line + "\n"));
            debuggee.options()
                    .flagsOfPlainRuns()
                    .forEach(flag -> announcer.log("warning: the debugger ignores " + flag + "\n"));
            session = new Session(debuggee, breakpoints, sources, announcer);
        } catch (Failure e) {
            status = e.status();
            throw e;
        }
        options = given;
        dispatcher.connect(session.execution());
        if (!options.noDebug()) {
            breakpoints.attach(session::install).forEach(entry -> announcer.changed(describe(entry)));
        }
    }

    void configure() {
        configured = true;
    }

    void startIfReady() {
        if (configured && session != null && !started) {
            started = true;
            boolean waits = options.stopOnEntry() && !options.noDebug();
            move(() -> {
                Stop stop = session.navigator().forward(waits ? session.goals().step() : Trigger.NEVER);
                return stop.reason() == Stop.Reason.STEP ? new Stop(Stop.Reason.ENTRY, "", List.of()) : stop;
            });
        }
    }

    Breakpoint[] setBreakpoints(String group, Stream<BreakpointSpec> specs) {
        return breakpoints.set(group, specs.toList()).stream()
                .map(this::describe)
                .toArray(Breakpoint[]::new);
    }

    /** The session, which must stand still. */
    Session suspended() {
        if (!started || ended || dispatcher.isMoving()) {
            throw new Refusal(
                    ended
                            ? "the run is over"
                            : started ? "the simulation is running" : "the simulation has not started");
        }
        return session;
    }

    void pause() {
        if (dispatcher.isMoving()) {
            session.navigator().pause();
        }
    }

    void resume() {
        if (session.isOver()) {
            end();
        } else {
            move(() -> session.navigator().forward(Trigger.NEVER));
        }
    }

    void move(Supplier<Stop> move) {
        guarded(() -> {
            session.inspector().forget();
            Stop stop = dispatcher.move(move);
            session.failure().filter(text -> !text.equals(lastFailure)).ifPresent(text -> {
                lastFailure = text;
                announcer.log(text + "\n");
            });
            boolean leaves = stop.reason() == Stop.Reason.END && Boolean.FALSE.equals(options.stopAtEnd());
            if (leaves || options.noDebug() && session.isOver()) {
                end();
            } else {
                announcer.stopped(stop);
                dispatcher.whenIdle(() -> guarded(session.navigator()::prepareToGoBack));
            }
        });
    }

    /** For work that has no request left to fail. */
    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (Failure e) {
            abort(e.getMessage(), e.status());
        } catch (RuntimeException | Error e) {
            abort("internal error: " + e, ExitStatus.RUN_FAILED);
        }
    }

    private void end() {
        ended = true;
        status = session.execution().failure().isPresent() ? ExitStatus.RUN_FAILED : ExitStatus.SUCCESS;
        announcer.ended(status);
    }

    private void abort(String message, int exitStatus) {
        ended = true;
        status = exitStatus;
        announcer.log(message + "\n");
        announcer.ended(status);
    }

    private Breakpoint describe(Breakpoints.Entry entry) {
        Breakpoint breakpoint = new Breakpoint();
        breakpoint.setId(entry.id());
        breakpoint.setVerified(entry.tripwire().isPresent());
        breakpoint.setMessage(entry.message());
        entry.tripwire().flatMap(Tripwire::place).ifPresent(place -> {
            breakpoint.setSource(sources.sourceOf(place));
            breakpoint.setLine(sources.lineOf(place));
            breakpoint.setColumn(sources.columnOf(place));
        });
        return breakpoint;
    }
}
