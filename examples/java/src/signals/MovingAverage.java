package signals;

import java.util.ArrayDeque;
import java.util.Deque;
import org.espalier.engine.Atomic;
import org.espalier.engine.MessageType;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;

/** Answers each bag of samples at once with the mean of the latest ones. */
public final class MovingAverage extends Atomic {
    private static final Ports PORTS = new Ports();
    public static final Port<Double> IN = PORTS.input("in", MessageType.REAL);
    public static final Port<Double> OUT = PORTS.output("out", MessageType.REAL);

    private final long window;
    private final Deque<Double> latest = new ArrayDeque<>();

    public MovingAverage(long window) {
        super(PORTS);
        this.window = window;
    }

    @Override
    protected void external() {
        latest.addAll(messages(IN));
        while (latest.size() > window) {
            latest.removeFirst();
        }
        holdFor(0);
    }

    @Override
    protected void output() {
        send(OUT, latest.stream().mapToDouble(Double::doubleValue).average().orElse(0));
    }
}
