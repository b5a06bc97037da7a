package org.espalier.ui.debugger.model;

import java.util.function.ObjIntConsumer;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IStep;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.espalier.debug.protocol.SimulationServer;

/** An element on which the platform's commands work. Whichever is selected, they act on the run's one thread. */
public abstract class Controllable extends SimulationElement implements ISuspendResume, IStep, ITerminate {
    Controllable(SimulationTarget target) {
        super(target);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return PlatformCommand.of(type).orElseGet(() -> super.getAdapter(type));
    }

    @Override
    public boolean canTerminate() {
        return !isTerminated();
    }

    @Override
    public boolean isTerminated() {
        return target().hasEnded();
    }

    @Override
    public void terminate() {
        target().kill();
    }

    @Override
    public boolean isSuspended() {
        return target().thread().suspension().isPresent();
    }

    @Override
    public boolean canResume() {
        return isSuspended();
    }

    @Override
    public boolean canSuspend() {
        return !isSuspended() && !isTerminated();
    }

    @Override
    public void resume() {
        target().thread()
                .go(
                        DebugEvent.CLIENT_REQUEST,
                        server -> server.continue_(onThread(new ContinueArguments(), ContinueArguments::setThreadId)));
    }

    @Override
    public void suspend() {
        target().ask(server -> server.pause(onThread(new PauseArguments(), PauseArguments::setThreadId)));
    }

    @Override
    public boolean isStepping() {
        return target().thread().isInStep();
    }

    @Override
    public boolean canStepInto() {
        return isSuspended();
    }

    @Override
    public boolean canStepOver() {
        return isSuspended();
    }

    @Override
    public boolean canStepReturn() {
        return isSuspended();
    }

    @Override
    public void stepInto() {
        target().thread()
                .go(
                        DebugEvent.STEP_INTO,
                        server -> server.stepIn(onThread(new StepInArguments(), StepInArguments::setThreadId)));
    }

    @Override
    public void stepOver() {
        target().thread()
                .go(
                        DebugEvent.STEP_OVER,
                        server -> server.next(onThread(new NextArguments(), NextArguments::setThreadId)));
    }

    @Override
    public void stepReturn() {
        target().thread()
                .go(
                        DebugEvent.STEP_RETURN,
                        server -> server.stepOut(onThread(new StepOutArguments(), StepOutArguments::setThreadId)));
    }

    static <T> T onThread(T arguments, ObjIntConsumer<T> setter) {
        setter.accept(arguments, SimulationServer.THREAD);
        return arguments;
    }
}
