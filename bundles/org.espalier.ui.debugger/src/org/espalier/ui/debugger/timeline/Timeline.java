package org.espalier.ui.debugger.timeline;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.espalier.ui.Background;
import org.espalier.ui.debugger.model.Selection;
import org.espalier.ui.debugger.model.SimulationElement;
import org.espalier.ui.debugger.model.SimulationTarget;
import org.espalier.ui.debugger.model.SimulationThread;

/**
 * The recording that all event views show: the run that was last suspended, or the trace that was last opened. Only
 * for the UI thread.
 */
public final class Timeline {
    private static Timeline shared;

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final EventWindow window = new EventWindow(this);
    private Optional<Recording> recording = Optional.empty();

    private Timeline() {
        DebugPlugin.getDefault()
                .addDebugEventListener(events -> Stream.of(events)
                        .filter(event -> event.getSource() instanceof SimulationElement)
                        .forEach(event -> Background.onUiThread(
                                () -> follow(((SimulationElement) event.getSource()).target(), event.getKind()))));
        recording = Selection.target().map(target -> new LiveRecording(target.thread()));
    }

    public static Timeline shared() {
        if (shared == null) {
            shared = new Timeline();
        }
        return shared;
    }

    public Optional<Recording> recording() {
        return recording;
    }

    /** The run that is shown, unless that is a trace. */
    public Optional<SimulationThread> thread() {
        return recording.flatMap(
                shown -> shown instanceof LiveRecording live ? Optional.of(live.thread()) : Optional.empty());
    }

    public EventWindow window() {
        return window;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    public void show(Optional<Recording> next) {
        recording.ifPresent(Recording::release);
        recording = next;
        window.clear();
        changed();
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }

    private void follow(SimulationTarget target, int kind) {
        boolean isShown = thread().filter(target.thread()::equals).isPresent();
        if (isShown && target.isTerminated()) {
            show(Optional.empty());
        } else if (isShown) {
            if (target.isSuspended()) {
                ((LiveRecording) recording.orElseThrow()).suspended();
            }
            changed();
        } else if ((kind == DebugEvent.SUSPEND || kind == DebugEvent.CREATE) && !target.isTerminated()) {
            show(Optional.of(new LiveRecording(target.thread())));
        }
    }
}
