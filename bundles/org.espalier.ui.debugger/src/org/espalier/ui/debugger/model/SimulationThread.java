package org.espalier.ui.debugger.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;

/** The one thread of a simulation, which holds where that stands. */
public final class SimulationThread extends Controllable implements IThread {
    private static final int MOST_FRAMES = 200;

    private final AtomicReference<Suspension> suspension = new AtomicReference<>();
    private final AtomicLong suspensions = new AtomicLong();
    private final AtomicInteger revision = new AtomicInteger();
    private final Sightings sightings = new Sightings();
    private volatile boolean inStep;
    private volatile String remark = "";

    SimulationThread(SimulationTarget target) {
        super(target);
    }

    public Optional<Suspension> suspension() {
        return Optional.ofNullable(suspension.get());
    }

    /** Counts the changes by hand, each of which makes the events after it void. */
    public int revision() {
        return revision.get();
    }

    /** What the debugger last had to say about itself, or nothing. */
    public String remark() {
        return remark;
    }

    /** Does nothing unless it is suspended. The answer fails if the move is refused. */
    public CompletableFuture<?> move(Move move) {
        return go(DebugEvent.STEP_OVER, server -> server.move(move));
    }

    public CompletableFuture<?> reverseContinue() {
        return go(
                DebugEvent.STEP_OVER,
                server -> server.reverseContinue(
                        onThread(new ReverseContinueArguments(), ReverseContinueArguments::setThreadId)));
    }

    public CompletableFuture<Void> inject(SimulationServer.Injection injection) {
        return target().ask(server -> server.inject(injection)).thenRun(this::changedByHand);
    }

    /** A frame in which to look at any component. */
    public CompletableFuture<SimulationFrame> frameOf(String component) {
        return target().ask(server -> server.frame(new SimulationServer.Subject(component)))
                .thenApply(frame -> new SimulationFrame(target(), frame, suspensions.get()));
    }

    @Override
    public IStackFrame[] getStackFrames() {
        return suspension().map(Suspension::frames).orElse(List.of()).toArray(IStackFrame[]::new);
    }

    @Override
    public boolean hasStackFrames() {
        return getStackFrames().length > 0;
    }

    @Override
    public IStackFrame getTopStackFrame() {
        return Stream.of(getStackFrames()).findFirst().orElse(null);
    }

    @Override
    public int getPriority() {
        return 0;
    }

    @Override
    public String getName() {
        return suspension()
                .map(here -> "Time " + here.moment().time() + ", step "
                        + here.moment().step() + (here.description().isEmpty() ? "" : " (" + here.description() + ")"))
                .orElse(inStep ? "Stepping" : "Running");
    }

    @Override
    public IBreakpoint[] getBreakpoints() {
        return suspension().map(Suspension::breakpoints).orElse(List.of()).toArray(IBreakpoint[]::new);
    }

    boolean isInStep() {
        return inStep;
    }

    Sightings sightings() {
        return sightings;
    }

    void remark(String text) {
        remark = text;
    }

    void forget() {
        suspension.set(null);
        inStep = false;
    }

    CompletableFuture<?> go(int detail, Function<SimulationServer, CompletableFuture<?>> request) {
        Suspension before = suspension.getAndSet(null);
        if (before == null) {
            return CompletableFuture.completedFuture(null);
        }
        // The workspace holds its notices back while any job works in it.
        target().breakpoints().send();
        inStep = detail != DebugEvent.CLIENT_REQUEST;
        fireResumeEvent(detail);
        return target().ask(server -> request.apply(server).thenRun(() -> {})).whenComplete((unused, refusal) -> {
            if (refusal != null && !isTerminated()) {
                suspend(before, DebugEvent.STEP_END);
            }
        });
    }

    void stopped(StoppedEventArguments event) {
        StackTraceArguments stack = onThread(new StackTraceArguments(), StackTraceArguments::setThreadId);
        stack.setLevels(MOST_FRAMES);
        target().ask(SimulationServer::moment)
                .thenAcceptBoth(target().ask(server -> server.stackTrace(stack)), (moment, trace) -> {
                    long number = suspensions.incrementAndGet();
                    List<SimulationFrame> frames = Stream.of(trace.getStackFrames())
                            .map(frame -> new SimulationFrame(target(), frame, number))
                            .toList();
                    List<IBreakpoint> hit = List.of(target().breakpoints().withIds(event.getHitBreakpointIds()));
                    // The platform only brings the debugger to the front for what it takes to be a breakpoint.
                    boolean asked = StoppedEventArgumentsReason.PAUSE.equals(event.getReason());
                    suspend(
                            new Suspension(
                                    moment,
                                    Objects.requireNonNullElse(event.getDescription(), ""),
                                    frames,
                                    hit,
                                    number),
                            inStep && hit.isEmpty()
                                    ? DebugEvent.STEP_END
                                    : asked ? DebugEvent.CLIENT_REQUEST : DebugEvent.BREAKPOINT);
                });
    }

    /** Looks at the same place anew, so that every view shows the change. */
    void changedByHand() {
        revision.incrementAndGet();
        Suspension before = suspension.getAndSet(null);
        if (before != null) {
            inStep = true;
            fireResumeEvent(DebugEvent.STEP_OVER);
            stopped(new StoppedEventArguments());
        }
    }

    private void suspend(Suspension here, int detail) {
        inStep = false;
        suspension.set(here);
        fireSuspendEvent(detail);
    }
}
