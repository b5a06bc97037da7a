package org.espalier.runtime.debugging;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.engine.Model;

/**
 * What a debug compilation calls at each of its numbered sites: {@code if (hits(7)) visit(7, this, locals)}. A site
 * that is not armed costs one test of an array. Only {@link #interrupt} may be called from another thread.
 */
public final class DebugProbe {
    /** The point of an alarm that is not set. */
    public static final long NO_ALARM = Long.MAX_VALUE;

    /** It is volatile so that the JIT compiler cannot lift the test out of a loop. */
    private volatile boolean[] armed = {};

    private volatile boolean interrupted;
    private boolean[] all = {};
    private boolean[] wanted = {};
    private boolean counting;
    private long points;
    private long alarm = NO_ALARM;
    private int depth;
    private Visitor visitor;

    /** The debugger. */
    public interface Visitor {
        /** The model is null in a function. */
        void visit(int site, Model self, List<?> locals);
    }

    public boolean hits(int site) {
        return armed[site] && (++points >= alarm || wanted[site] || interrupted);
    }

    public void visit(int site, Model self, Object... locals) {
        visitor.visit(site, self, Arrays.asList(locals));
    }

    /** A function begins. One that fails never leaves, so the depth of a failure stays known. */
    public void enter() {
        depth++;
    }

    public long leave(long result) {
        depth--;
        return result;
    }

    public double leave(double result) {
        depth--;
        return result;
    }

    public boolean leave(boolean result) {
        depth--;
        return result;
    }

    public <T> T leaveWith(T result) {
        depth--;
        return result;
    }

    /** Does work that is no part of any step, such as a constant's, which is only done the first time. */
    public <T> T unseen(Supplier<T> work) {
        return aside((site, self, locals) -> {}, NO_ALARM, work);
    }

    /** Does work that leaves no trace here. Its own visitor is called from a point on. */
    public <T> T aside(Visitor guard, long firstPoint, Supplier<T> work) {
        boolean[] oldWanted = wanted;
        boolean oldCounting = counting;
        long oldPoints = points;
        long oldAlarm = alarm;
        int oldDepth = depth;
        Visitor oldVisitor = visitor;
        visitor = guard;
        points = 0;
        alarm = firstPoint;
        arm(new boolean[all.length], true);
        try {
            return work.get();
        } finally {
            visitor = oldVisitor;
            points = oldPoints;
            alarm = oldAlarm;
            depth = oldDepth;
            arm(oldWanted, oldCounting);
        }
    }

    public void connect(Visitor debugger, int sites) {
        visitor = debugger;
        all = new boolean[sites];
        Arrays.fill(all, true);
        arm(new boolean[sites], false);
    }

    /** Has some sites visited. While it counts, each site that is passed is a point, whether visited or not. */
    public void arm(boolean[] sites, boolean countsPoints) {
        wanted = sites;
        counting = countsPoints;
        armed = counting ? all : wanted;
        if (interrupted) {
            armed = all;
        }
    }

    public void beginStep() {
        points = 0;
        depth = 0;
    }

    /** Has every site visited from a point on. */
    public void setAlarm(long point) {
        alarm = point;
    }

    /** Counts a point that is not a site. */
    public void countPoint() {
        points++;
    }

    public long points() {
        return points;
    }

    /** The number of functions that are running. */
    public int depth() {
        return depth;
    }

    /** Has every site visited until {@link #calm} is called. */
    public void interrupt() {
        interrupted = true;
        armed = all;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    public void calm() {
        interrupted = false;
        arm(wanted, counting);
    }
}
