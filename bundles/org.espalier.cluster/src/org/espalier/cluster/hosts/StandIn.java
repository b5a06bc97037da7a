package org.espalier.cluster.hosts;

import java.util.ArrayList;
import java.util.List;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.inspection.Internals;
import org.espalier.runner.Failure;

/**
 * Takes the place of a hosted component in the coordinator's simulation. DEVS is closed under coupling, so a coupled
 * model can be stood in for by an atomic one too. It only replays what its host has reported.
 */
final class StandIn extends Atomic {
    final int number;
    final String host;

    private final Director director;
    private final String typeName;
    private final Border border;
    private final List<Packet> inputs = new ArrayList<>();
    private Report report;
    private String phase = "";
    private boolean atomic;
    private boolean sending;

    StandIn(Model original, Border border, int number, String host, Director director) {
        super(original.ports());
        this.number = number;
        this.host = host;
        this.director = director;
        this.typeName = original.typeName();
        this.border = border;
    }

    @Override
    public String typeName() {
        return typeName;
    }

    @Override
    public String phase() {
        return atomic ? phase : super.phase();
    }

    /**
     * Whether its outputs can be fetched before its turn. Inside a coupled model, the messages of earlier senders must
     * come first in a bag, and must pass a coupling first if that draws random numbers.
     */
    boolean canSendEarly() {
        return atomic || ports().all().stream().noneMatch(Port::isInput);
    }

    boolean hasReport() {
        return report != null;
    }

    void keep(Report latest) {
        report = latest;
    }

    <T> void receive(Port<T> port, T value) {
        if (sending && !atomic) {
            throw Failure.usage("a message of " + this + " comes back to it without passing an atomic model,"
                    + " so it cannot be on a host as a whole; place its parts");
        }
        inputs.add(Packet.of(port, value));
    }

    List<Packet> takeInputs() {
        List<Packet> taken = List.copyOf(inputs);
        inputs.clear();
        return taken;
    }

    @Override
    protected void start() {
        director.createNewcomers();
        follow();
    }

    @Override
    protected void output() {
        sending = true;
        for (Packet packet : takeReport().outputs()) {
            border.unpack(packet, this, this::send);
        }
        sending = false;
    }

    @Override
    protected void internal() {
        follow();
    }

    @Override
    protected void external() {
        follow();
    }

    @Override
    protected void confluent() {
        follow();
    }

    private void follow() {
        Report.Done done = takeReport();
        phase = done.phase();
        atomic = done.atomic();
        Internals.INSTANCE.holdUntil(this, done.nextTick());
        director.schedule(this, done.nextTick());
    }

    /** Its log and its failure appear at its turn, as they do in a single process. */
    private Report.Done takeReport() {
        Report taken = report;
        report = null;
        taken.log().forEach(director::log);
        if (taken instanceof Report.Failed failed) {
            throw new Failure(
                    failed.status(), failed.message() + "\nnote: " + this + " is on the host '" + host + "'", null);
        }
        return (Report.Done) taken;
    }
}
