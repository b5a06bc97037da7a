package org.espalier.engine;

/** Ends a run, and says in which component and when. What the model threw is its cause. */
public class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Model component;
    private final String time;
    private final String reason;

    SimulationException(Model component, String reason, Throwable cause) {
        super(reason + " (in " + component + " at time " + component.kernel.formattedTime() + ")", cause);
        this.component = component;
        this.time = component.kernel.formattedTime();
        this.reason = reason;
    }

    /** Blames a component for what its code threw, unless that is blamed on another already. */
    static SimulationException of(Model component, Throwable thrown) {
        if (thrown instanceof SimulationException blamed) {
            return blamed;
        }
        Throwable cause = thrown;
        while (cause instanceof LinkageError && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new SimulationException(component, reasonFor(cause), cause);
    }

    private static String reasonFor(Throwable cause) {
        if (cause instanceof StackOverflowError) {
            return "the recursion goes too deep";
        }
        if (cause instanceof OutOfMemoryError) {
            return "out of memory, with a limit of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
        }
        return cause instanceof ModelException ? cause.getMessage() : cause.toString();
    }

    public Model component() {
        return component;
    }

    /** The simulated time, as an exact decimal. */
    public String time() {
        return time;
    }

    /** What went wrong, without the component and the time. */
    public String reason() {
        return reason;
    }
}
