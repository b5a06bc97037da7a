package org.espalier.runner;

import java.util.List;
import java.util.Optional;
import org.espalier.engine.ModelException;
import org.espalier.engine.SimulationException;
import org.espalier.engine.ZeroTimeLoopException;

/** Words the failure of a run: its place in the source, its reason, its component and its time. */
public final class RunFailures {
    private static final int MOST_NOTES = 10;

    private final SourceLocator locator;

    public RunFailures(SourceLocator locator) {
        this.locator = locator;
    }

    public Failure of(SimulationException failure) {
        if (failure.getCause() instanceof Failure own) {
            return own;
        }
        if (failure instanceof ZeroTimeLoopException loop) {
            return ofLoop(loop);
        }
        return located(failure.getCause(), failure.getMessage());
    }

    /** For the root's arguments, which are worked out before there is a simulation. */
    public Failure ofArguments(Throwable thrown) {
        return outsideModel(thrown, "the model's parameters at time 0");
    }

    /** For code that runs for no component, such as a measure's. */
    public Failure outsideModel(Throwable thrown, String where) {
        Throwable cause = thrown instanceof ExceptionInInitializerError ? thrown.getCause() : thrown;
        String reason = cause instanceof StackOverflowError ? "the recursion goes too deep" : cause.toString();
        return located(cause, (cause instanceof ModelException ? cause.getMessage() : reason) + " (in " + where + ")");
    }

    private Failure located(Throwable cause, String message) {
        List<String> calls = locator.callsOf(cause).stream().distinct().toList();
        StringBuilder text = new StringBuilder(prefix(calls.stream().findFirst()) + "error: " + message);
        calls.stream().skip(1).limit(MOST_NOTES).forEach(call -> text.append("\n" + call + ": note: called from here"));
        return new Failure(ExitStatus.RUN_FAILED, text.toString(), cause);
    }

    private Failure ofLoop(ZeroTimeLoopException loop) {
        StringBuilder text =
                new StringBuilder(prefix(locator.phaseOf(loop.members().get(0))));
        text.append("error: ").append(loop.getMessage());
        loop.members().stream()
                .limit(MOST_NOTES)
                .forEach(member -> text.append("\n" + prefix(locator.phaseOf(member)) + "note: " + member
                        + " is in the phase '" + member.phase() + "'"));
        text.append("\nnote: if these steps do end, allow more of them with --max-zero-steps");
        return new Failure(ExitStatus.RUN_FAILED, text.toString(), loop);
    }

    private static String prefix(Optional<String> place) {
        return place.map(known -> known + ": ").orElse("");
    }
}
