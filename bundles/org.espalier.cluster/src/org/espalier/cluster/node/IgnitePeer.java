package org.espalier.cluster.node;

import java.io.Serializable;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.lang.IgniteFuture;
import org.espalier.runner.Failure;

/** Sends each request as a job of Ignite's compute grid, which fails it if the node leaves. */
record IgnitePeer(Ignite ignite, UUID id) implements Peer {
    @Override
    public <A extends Serializable> CompletableFuture<A> ask(Request<?, A> request) {
        CompletableFuture<A> answer = new CompletableFuture<>();
        try {
            ignite.compute(ignite.cluster().forNodeId(id))
                    .withNoFailover()
                    .callAsync(new Call(ignite.cluster().localNode().id(), request))
                    .listen(result -> complete(answer, result));
        } catch (IgniteException | IllegalStateException e) {
            answer.completeExceptionally(new LostException(e));
        }
        return answer;
    }

    private static <A extends Serializable> void complete(CompletableFuture<A> answer, IgniteFuture<byte[]> result) {
        try {
            answer.complete(Call.answerIn(result.get()));
        } catch (Failure e) {
            answer.completeExceptionally(e);
        } catch (RuntimeException e) {
            answer.completeExceptionally(new LostException(e));
        }
    }
}
