package org.espalier.cluster.node;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.apache.ignite.Ignite;
import org.apache.ignite.lang.IgniteCallable;
import org.apache.ignite.resources.IgniteInstanceResource;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** The Ignite job that carries a {@link Request}. Ignite cannot marshal records, so Java's serialization does that. */
final class Call implements IgniteCallable<byte[]> {
    private static final long serialVersionUID = 1L;
    private static final ObjectInputFilter PLAIN_DATA =
            ObjectInputFilter.Config.createFilter("org.espalier.**;java.lang.*;java.util.*;!*");

    private final UUID caller;
    private final byte[] request;

    @IgniteInstanceResource
    private transient Ignite ignite;

    private record Refusal(int status, String message) implements Serializable {}

    Call(UUID caller, Request<?, ?> request) {
        this.caller = caller;
        this.request = write(request);
    }

    @Override
    public byte[] call() throws InterruptedException {
        Admission node = Admission.of(ignite);
        Serializable answer = node.isClosed() ? null : answer(node.service());
        // Stopping may have spoilt the answer. To the caller, this node is lost.
        if (node.isClosed()) {
            throw new CancellationException();
        }
        return write(answer);
    }

    /** Throws a {@link Failure} if the request was refused. */
    @SuppressWarnings("unchecked") // The other node has written what the request's serve gave.
    static <A extends Serializable> A answerIn(byte[] result) {
        Serializable answer = read(result);
        if (answer instanceof Refusal refusal) {
            throw new Failure(refusal.status(), refusal.message(), null);
        }
        return (A) answer;
    }

    private Serializable answer(Service service) throws InterruptedException {
        try {
            return serve((Request<?, ?>) read(request), service);
        } catch (Failure e) {
            return new Refusal(e.status(), e.getMessage());
        } catch (RuntimeException | LinkageError e) {
            return new Refusal(ExitStatus.RUN_FAILED, "internal error on another node: " + e);
        }
    }

    private <S extends Service> Serializable serve(Request<S, ?> asked, Service service) throws InterruptedException {
        if (!asked.service().isInstance(service)) {
            throw Failure.usage(
                    "this node does not take the request " + asked.getClass().getSimpleName());
        }
        return asked.serve(asked.service().cast(service), new IgnitePeer(ignite, caller));
    }

    private static byte[] write(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Serializable read(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(PLAIN_DATA);
            return (Serializable) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new Failure(ExitStatus.RUN_FAILED, "error: the nodes have different builds of Espalier: " + e, e);
        }
    }
}
