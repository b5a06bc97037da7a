package org.espalier.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.espalier.engine.inspection.Monitor;
import org.espalier.engine.store.Activity;
import org.espalier.engine.store.Mailbox;

/** The clock of a run, and the parts of the simulator that its models reach through one reference. */
final class Kernel {
    static final int NOBODY = -2;

    final SimulationOptions options;
    final Resolution resolution;
    final Activity activity = new Activity();
    final Mailbox mailbox = new Mailbox(activity);
    final PortTable ports = new PortTable();
    final Routes routes = new Routes(this);
    final Router router = new Router(this);
    final Structure structure = new Structure(this);
    final Agenda agenda;
    final Log log = new Log(this);
    final List<SimulationListener> listeners = new ArrayList<>();

    /** Zero for ticks longer than the unit, whose inverse a double cannot hold exactly. */
    private final double ticksPerUnit;

    long now;
    boolean listening;

    /** Sends, inputs, transitions and changes of structure so far. */
    long events;

    /** Null unless a debugger watches. */
    Monitor monitor;

    /** The atomic model whose output function is running. */
    int sender = NOBODY;

    Kernel(SimulationOptions options) {
        this.options = options;
        this.resolution = options.resolution();
        this.ticksPerUnit = resolution.exponent() > 0 ? 0 : resolution.ticks(BigDecimal.ONE);
        this.agenda = options.isClassic() ? new ClassicAgenda(this) : new ParallelAgenda(this);
    }

    String formattedTime() {
        return resolution.format(now);
    }

    /** The tick that lies a delay other than zero from now, for a model with the given pending event. */
    long after(double delay, long pending) {
        double usual = delay * ticksPerUnit;
        if (usual >= 1 && usual < Resolution.EXACT_PRODUCT && now < Resolution.NEVER / 2) {
            return now + (long) (usual + 0.5);
        }
        return afterUnusual(delay, pending);
    }

    private long afterUnusual(double delay, long pending) {
        if (!(delay > 0)) {
            throw badDelay(delay);
        }
        long ticks = Math.max(1, resolution.ticks(delay));
        // So many ticks do not fit in a double, yet holding for the remaining time must keep the event where it is.
        if (ticks > 1L << 50 && pending != Resolution.NEVER && resolution.time(pending - now) == delay) {
            return pending;
        }
        if (ticks < Resolution.NEVER - now) {
            return now + ticks;
        }
        if (delay == Double.POSITIVE_INFINITY) {
            return Resolution.NEVER;
        }
        throw badDelay(delay);
    }

    private ModelException badDelay(double delay) {
        if (Double.isNaN(delay)) {
            return new ModelException("the delay is not a number (NaN)");
        }
        String shown = Double.isInfinite(delay)
                ? "-infinity"
                : BigDecimal.valueOf(delay).stripTrailingZeros().toPlainString();
        return new ModelException(
                delay < 0
                        ? "negative delay: " + shown
                        : "clock overflow: a delay of " + shown + " passes the last time, "
                                + resolution.format(Resolution.NEVER - 1) + "; use a coarser resolution");
    }
}
