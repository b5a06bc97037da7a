package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.espalier.cluster.node.LostException;
import org.espalier.cluster.node.Member;
import org.espalier.cluster.node.Offer;
import org.espalier.cluster.node.Peer;
import org.espalier.cluster.node.Request;
import org.espalier.cluster.settings.Address;
import org.espalier.cluster.studies.Dispatcher;
import org.espalier.cluster.studies.StudyKit;
import org.espalier.cluster.studies.StudyService;
import org.espalier.runner.Failure;
import org.espalier.study.measuring.Equipment;
import org.espalier.study.measuring.Recipe;
import org.espalier.study.measuring.RunOrder;
import org.espalier.study.results.RunRecord;
import org.junit.jupiter.api.Test;

/** The dispatch of runs, to workers that answer and fail when the test says. */
class DispatcherTest {
    private final Deque<Runnable> thread = new ArrayDeque<>();
    private final Dispatcher dispatcher = new Dispatcher(
            new StudyKit("X", new byte[0], List.of(), new Equipment(0, Map.of(), false)), thread::add, note -> {});
    private final List<Integer> answered = new ArrayList<>();
    private int enlisted;

    @Test
    void noRunIsLostOrAnsweredTwiceWhileWorkersComeAndGo() {
        Random random = new Random(1);
        List<CompletableFuture<RunRecord>> results = submit(5000);
        List<Puppet> workers = new ArrayList<>();
        while (answered.size() < results.size()) {
            if (workers.isEmpty() || random.nextInt(100) == 0) {
                workers.add(enlist(1 + random.nextInt(4)));
            } else if (random.nextInt(100) == 0) {
                workers.remove(random.nextInt(workers.size())).die();
            } else {
                workers.get(random.nextInt(workers.size())).answer();
            }
        }
        List<Integer> all = IntStream.range(0, results.size()).boxed().toList();
        assertTrue(enlisted > 30);
        assertEquals(all, answered.stream().sorted().toList());
        assertEquals(
                all, results.stream().map(result -> result.getNow(null).run()).toList());
    }

    @Test
    void theLateAnswerOfAWorkerThatWasGivenUpDoesNotCount() {
        Puppet silent = enlist(1);
        CompletableFuture<RunRecord> result = submit(1).get(0);
        Puppet other = enlist(1);
        dispatcher.retain(Set.of(other.id()));
        silent.answer();
        assertFalse(result.isDone());
        other.answer();
        assertTrue(result.isDone());
    }

    @Test
    void theLateRefusalOfAWorkerThatWasGivenUpDoesNotStopTheStudy() {
        Puppet silent = enlist(1);
        CompletableFuture<RunRecord> result = submit(1).get(0);
        Puppet other = enlist(1);
        dispatcher.retain(Set.of(other.id()));
        silent.held.remove().answer().completeExceptionally(Failure.usage("there is no such study here"));
        other.answer();
        assertEquals(0, result.getNow(null).run());
    }

    @Test
    void aWorkerThatHangsHoldsUpOnlyTwoRunsForEachThread() {
        Puppet slow = enlist(3);
        Puppet fast = enlist(1);
        submit(100);
        while (!fast.held.isEmpty()) {
            fast.answer();
        }
        assertEquals(List.of(6, 94), List.of(slow.held.size(), answered.size()));
    }

    @Test
    void theLastRunsGetAThreadEach() {
        Puppet first = enlist(1);
        submit(2);
        Puppet second = enlist(1);
        assertEquals(List.of(1, 1), List.of(first.held.size(), second.held.size()));
    }

    @Test
    void aRunThatEndsWorkerAfterWorkerStopsTheStudy() {
        CompletableFuture<RunRecord> result = submit(1).get(0);
        for (int i = 0; i < 5; i++) {
            enlist(1).die();
        }
        assertEquals(
                "error: 5 workers were lost while they had run 0, which may be what ends them",
                assertThrows(CompletionException.class, () -> result.getNow(null))
                        .getCause()
                        .getMessage());
    }

    private List<CompletableFuture<RunRecord>> submit(int runs) {
        List<CompletableFuture<RunRecord>> results = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            results.add(new CompletableFuture<>());
            dispatcher.add(new RunOrder(run, Recipe.NONE, 0), results.get(run));
        }
        return results;
    }

    private Puppet enlist(int threads) {
        Puppet worker = new Puppet(new UUID(0, enlisted++));
        dispatcher.enlist(new Member(worker, Address.LOOPBACK, new Offer("", threads, Optional.empty())));
        settle();
        return worker;
    }

    private void settle() {
        while (!thread.isEmpty()) {
            thread.remove().run();
        }
    }

    private record Held(int run, CompletableFuture<Serializable> answer) {}

    private final class Puppet implements Peer {
        private final UUID id;
        private final Deque<Held> held = new ArrayDeque<>();

        Puppet(UUID id) {
            this.id = id;
        }

        @Override
        public UUID id() {
            return id;
        }

        @Override
        @SuppressWarnings("unchecked") // It answers each of the two requests with that request's type.
        public <A extends Serializable> CompletableFuture<A> ask(Request<?, A> request) {
            CompletableFuture<Serializable> answer = new CompletableFuture<>();
            if (request instanceof StudyService.Make make) {
                held.add(new Held(make.order().run(), answer));
            } else {
                answer.complete(true);
            }
            return (CompletableFuture<A>) answer;
        }

        void answer() {
            Held oldest = held.poll();
            if (oldest != null) {
                answered.add(oldest.run());
                oldest.answer().complete(new RunRecord(oldest.run(), "0", List.of(), ""));
                settle();
            }
        }

        void die() {
            held.forEach(each -> each.answer().completeExceptionally(new LostException(null)));
            settle();
        }
    }
}
