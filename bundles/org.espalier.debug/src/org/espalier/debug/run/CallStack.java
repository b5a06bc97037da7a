package org.espalier.debug.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.debug.events.Event;
import org.espalier.engine.Model;

/** The sites and local variables of the code that is running, as far as its probes have been visited. */
public final class CallStack {
    /** Of a deeper recursion, only the innermost calls are kept. */
    private static final int KEPT = 1024;

    private final Point.Code[] functions = new Point.Code[KEPT];
    private Point.Code handler;
    private Point activity;
    private Model component;

    /** The component that the running code belongs to. It may be null while the model is built. */
    public Model component() {
        return component;
    }

    /** The point at which the present event or output function began. */
    public Optional<Point> activity() {
        return Optional.ofNullable(activity);
    }

    /** The calls up to a depth, innermost first. */
    List<Point.Code> calls(int depth) {
        List<Point.Code> calls = new ArrayList<>();
        for (int level = depth; level > Math.max(0, depth - KEPT); level--) {
            Point.Code call = functions[level % KEPT];
            if (call != null && call.depth() == level) {
                calls.add(call);
            }
        }
        if (handler != null) {
            calls.add(handler);
        }
        return calls;
    }

    void clear() {
        handler = null;
        activity = null;
        component = null;
    }

    void note(Point point) {
        if (point instanceof Point.Code code && code.depth() > 0) {
            functions[code.depth() % KEPT] = code;
        } else if (point instanceof Point.Code code) {
            // The handlers that change the structure run after the step's last transition.
            if (code.self() != component && !(activity instanceof Point.Output)) {
                activity = null;
            }
            handler = code;
            component = code.self();
        } else if (point instanceof Point.Output output) {
            begin(point, output.model());
        } else if (point instanceof Point.Transition transition) {
            begin(point, transition.event().component());
        } else if (point instanceof Point.Done done && done.event().kind() != Event.Kind.SEND) {
            begin(point, done.event().component());
        }
    }

    private void begin(Point point, Model model) {
        activity = point;
        component = model;
        handler = null;
    }
}
