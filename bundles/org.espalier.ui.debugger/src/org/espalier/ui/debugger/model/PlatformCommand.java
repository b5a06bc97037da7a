package org.espalier.ui.debugger.model;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.debug.core.commands.IDebugCommandHandler;
import org.eclipse.debug.core.commands.IDebugCommandRequest;
import org.eclipse.debug.core.commands.IEnabledStateRequest;
import org.eclipse.debug.core.commands.IResumeHandler;
import org.eclipse.debug.core.commands.IStepIntoHandler;
import org.eclipse.debug.core.commands.IStepOverHandler;
import org.eclipse.debug.core.commands.IStepReturnHandler;
import org.eclipse.debug.core.commands.ISuspendHandler;

/**
 * Serves one of the platform's buttons and its key at once. The platform's own handlers answer in jobs that cancel one
 * another, which can swallow a key or leave a button disabled. Nothing here waits for the adapter, so no job is needed.
 */
record PlatformCommand(Predicate<Controllable> enabled, Consumer<Controllable> action)
        implements IResumeHandler, ISuspendHandler, IStepIntoHandler, IStepOverHandler, IStepReturnHandler {
    private static final Map<Class<? extends IDebugCommandHandler>, PlatformCommand> BY_TYPE = Map.of(
            IResumeHandler.class, new PlatformCommand(Controllable::canResume, Controllable::resume),
            ISuspendHandler.class, new PlatformCommand(Controllable::canSuspend, Controllable::suspend),
            IStepIntoHandler.class, new PlatformCommand(Controllable::canStepInto, Controllable::stepInto),
            IStepOverHandler.class, new PlatformCommand(Controllable::canStepOver, Controllable::stepOver),
            IStepReturnHandler.class, new PlatformCommand(Controllable::canStepReturn, Controllable::stepReturn));

    static <T> Optional<T> of(Class<T> type) {
        return Optional.ofNullable(BY_TYPE.get(type)).map(type::cast);
    }

    @Override
    public void canExecute(IEnabledStateRequest request) {
        request.setEnabled(runsOf(request).allMatch(enabled));
        request.done();
    }

    /** The button stays enabled until the platform asks again, since a press that comes too early does nothing. */
    @Override
    public boolean execute(IDebugCommandRequest request) {
        runsOf(request).forEach(action);
        request.done();
        return true;
    }

    private static Stream<SimulationTarget> runsOf(IDebugCommandRequest request) {
        return Stream.of(request.getElements())
                .map(element -> ((SimulationElement) element).target())
                .distinct();
    }
}
