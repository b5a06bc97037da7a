package org.espalier.ui.debugger.views;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationThread;
import org.espalier.ui.debugger.model.Suspension;
import org.espalier.ui.debugger.timeline.Recording;
import org.espalier.ui.debugger.timeline.Timeline;

/** Lets a view ask once for each place at which the timeline stands, and drops answers that come too late. */
final class Freshness {
    private Optional<Place> asked = Optional.empty();

    private record Place(Recording recording, long event, long suspension) {}

    /** Tells whether the timeline stands still at another place than last time. */
    boolean hasMoved(Timeline timeline) {
        Optional<Place> here = timeline.recording()
                .filter(Recording::isReady)
                .map(recording -> new Place(
                        recording,
                        recording.position(),
                        timeline.thread()
                                .flatMap(SimulationThread::suspension)
                                .map(Suspension::number)
                                .orElse(0L)));
        boolean moved = here.isPresent() && !here.equals(asked);
        asked = here;
        return moved;
    }

    <T> void ifStale(Timeline timeline, Function<Recording, CompletableFuture<T>> question, Consumer<T> use) {
        if (hasMoved(timeline)) {
            useIfFresh(question.apply(timeline.recording().orElseThrow()), use);
        }
    }

    <T> void useIfFresh(CompletableFuture<T> answer, Consumer<T> use) {
        Optional<Place> then = asked;
        Answers.use(
                answer,
                value -> {
                    if (then.equals(asked)) {
                        use.accept(value);
                    }
                },
                reason -> {});
    }
}
