package org.espalier.debug.travel;

import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.espalier.debug.inspection.Frames;
import org.espalier.debug.run.ComponentTest;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Position;
import org.espalier.debug.run.Trigger;
import org.espalier.engine.Model;

/** The triggers that steps are made of. Each serves both directions. */
public record Goals(Execution execution) {
    /** A statement or an event, outside the functions that are deeper than a depth. */
    public Trigger statement(int depth) {
        return new Trigger() {
            @Override
            public boolean firesAt(Point point) {
                return point.isStop() && point.depth() <= depth;
            }

            @Override
            public long alarm(long step) {
                return 0;
            }
        };
    }

    /** The end of the running function, or of the present event. */
    public Trigger out() {
        int depth = execution.probe().depth();
        return depth > 0 ? statement(depth - 1) : Point::beginsActivity;
    }

    public Trigger transition() {
        return point -> point instanceof Point.Transition;
    }

    /** The first event of a step. */
    public Trigger step() {
        return point -> isFirst();
    }

    public Trigger instant() {
        return firstOfStepAt(tick -> tick != execution.earlierTick());
    }

    public Trigger time(long due) {
        return firstOfStepAt(tick -> tick >= due);
    }

    public Trigger eventOf(String path, long from) {
        Predicate<Model> inside = ComponentTest.within(path);
        return new Trigger() {
            @Override
            public boolean firesAt(Point point) {
                return point.beginsActivity()
                        && execution.tick() >= from
                        && inside.test(execution.stack().component());
            }

            @Override
            public boolean needsCloseLook(long step, long tick) {
                return tick >= from;
            }
        };
    }

    /** The beginning of a transition, or the moment of any other event. */
    Trigger event(long id) {
        return near(
                id,
                point -> Frames.eventOf(point).filter(event -> event.id() >= id).isPresent());
    }

    /** Runs at full speed up to the first step that may hold an event, which has been reached before. */
    Trigger near(long id, Predicate<Point> test) {
        return new Trigger() {
            @Override
            public boolean firesAt(Point point) {
                return test.test(point);
            }

            @Override
            public boolean needsCloseLook(long step, long tick) {
                return execution.eventsBeforeStep() + execution.largestStep() + 1 >= id;
            }
        };
    }

    Trigger position(Position target, Trigger finder) {
        return new Trigger() {
            @Override
            public void pickSites(boolean[] sites) {
                finder.pickSites(sites);
            }

            @Override
            public boolean firesAt(Point point) {
                return !execution.passing().isBefore(target);
            }

            @Override
            public long alarm(long step) {
                return target.point();
            }
        };
    }

    private Trigger firstOfStepAt(LongPredicate time) {
        return new Trigger() {
            @Override
            public boolean firesAt(Point point) {
                return isFirst() && time.test(execution.tick());
            }

            @Override
            public boolean needsCloseLook(long step, long tick) {
                return time.test(tick);
            }
        };
    }

    private boolean isFirst() {
        return execution.isClose()
                && execution.step() > 0
                && execution.passing().point() == 1;
    }
}
