import org.espalier.engine.*;

/** A program as users wrote them for release 0.1. It prints "2.0 1", "4.0 2" and "2 atomics". */
public class Program {
    static final class Clock extends Atomic {
        static final Ports PORTS = new Ports();
        static final Port<Long> TICK = PORTS.output("tick", MessageType.INT);
        private long count;

        Clock() { super(PORTS); }

        @Override protected void start() { holdFor(1.5); }
        @Override protected void output() { sendInt(TICK, count + 1); }
        @Override protected void internal() { count++; holdFor(2); }
    }

    static final class Echo extends Atomic {
        static final Ports PORTS = new Ports();
        static final Port<Long> IN = PORTS.input("in", MessageType.INT);
        static final Port<Long> OUT = PORTS.output("out", MessageType.INT);
        private long heard;

        Echo() { super(PORTS); }

        @Override protected void external() { heard = messages(IN).get(0); holdFor(0.5); }
        @Override protected void output() { send(OUT, heard); }
    }

    static final class Top extends Coupled {
        static final Ports PORTS = new Ports();
        static final Port<Long> OUT = PORTS.output("out", MessageType.INT);

        Top() { super(PORTS); }

        @Override protected void compose() {
            Clock clock = add("clock", new Clock());
            Echo echo = add("echo", new Echo());
            connect(clock, Clock.TICK, echo, Echo.IN);
            connect(echo, Echo.OUT, this, OUT);
        }
    }

    public static void main(String[] arguments) {
        Top top = new Top();
        try (Simulation simulation = new Simulation(top, SimulationOptions.DEFAULT.withSeed(1))) {
            simulation.observe(top, Top.OUT, count -> System.out.println(simulation.time() + " " + count));
            simulation.runUntil(5);
            System.out.println(simulation.atomicCount() + " atomics");
        }
    }
}
