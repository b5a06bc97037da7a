package org.espalier.debug.inspection;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.espalier.debug.run.Refusal;
import org.espalier.engine.Context;
import org.espalier.engine.Model;
import org.espalier.engine.ModelException;
import org.espalier.engine.RandomStream;
import org.espalier.lang.types.Type;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.debugging.DebugProbe;
import org.espalier.runtime.debugging.WatchExpression;

/** An expression that is ready to be evaluated. That changes nothing in the run, not even a random stream. */
public record Formula(DebugProbe probe, WatchExpression code, Type type, List<Binding> arguments) {
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final long POINTS_BETWEEN_LOOKS = 100_000;

    /** Throws a {@link Refusal} if it fails. */
    public Object valueIn(Frame frame) {
        List<Object> values = new ArrayList<>();
        for (Binding argument : arguments) {
            values.add(argument.reader().apply(frame));
            if (Iterables.getLast(values) == null) {
                throw new Refusal("'" + argument.name() + "' has no value yet");
            }
        }
        Context context = new ArgumentContext(new RandomStream(0), text -> {});
        try {
            return probe.aside(new TimeLimit(probe), POINTS_BETWEEN_LOOKS, () -> code.evaluate(context, values))
                    .get(0);
        } catch (ModelException | Refusal e) {
            throw new Refusal(e.getMessage());
        } catch (StackOverflowError e) {
            throw new Refusal("the recursion goes too deep");
        } catch (RuntimeException | LinkageError e) {
            throw new Refusal(e.getCause() instanceof ModelException cause ? cause.getMessage() : e.toString());
        }
    }

    /** Reads the clock only once an evaluation has gone on for a while, since most are very short. */
    private static final class TimeLimit implements DebugProbe.Visitor {
        private final DebugProbe probe;
        private Instant deadline;

        TimeLimit(DebugProbe probe) {
            this.probe = probe;
        }

        @Override
        public void visit(int site, Model self, List<?> locals) {
            if (deadline == null) {
                deadline = Instant.now().plus(PATIENCE);
            } else if (Instant.now().isAfter(deadline)) {
                throw new Refusal("this takes more than " + PATIENCE.toSeconds() + " seconds");
            }
            probe.setAlarm(probe.points() + POINTS_BETWEEN_LOOKS);
        }
    }
}
