package org.espalier.ui.diagram.debug;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.debug.protocol.ComponentInfo;
import org.espalier.debug.protocol.Moment;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.layout.Layout;
import org.espalier.ui.Background;
import org.espalier.ui.debugger.model.SimulationTarget;
import org.espalier.ui.debugger.model.SimulationThread;
import org.espalier.ui.debugger.model.Suspension;
import org.espalier.ui.debugger.timeline.Timeline;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;
import org.espalier.ui.editor.models.EditedText;

/** Shows on the diagram where a debugged run stands, each time that it stops. So going back needs nothing of its own. */
public final class Animator {
    private final Board board;
    private final Navigation navigation;
    private final Runnable changed;
    private final Timeline timeline = Timeline.shared();
    private final Runnable follower = this::follow;
    private Optional<Question> asked = Optional.empty();
    private Optional<Activity> activity = Optional.empty();

    private record Question(SimulationTarget target, Suspension here, Diagram diagram) {}

    public Animator(Board board, Navigation navigation, Runnable changed) {
        this.board = board;
        this.navigation = navigation;
        this.changed = changed;
    }

    public static boolean isDebugging() {
        return Timeline.shared().thread().isPresent();
    }

    public void start() {
        timeline.addListener(follower);
        board.addListener(follower);
    }

    public void stop() {
        timeline.removeListener(follower);
        asked = Optional.empty();
    }

    public Optional<Activity> activity() {
        return activity;
    }

    public void mark(Layout layout, Marks marks) {
        activity.ifPresent(now -> now.mark(layout, marks));
    }

    private void follow() {
        Optional<Diagram> diagram = board.diagram()
                .filter(shown -> shown.kind() == DiagramKind.COUPLED || shown.kind() == DiagramKind.ATOMIC);
        Optional<Question> question = timeline.thread()
                .flatMap(thread -> thread.suspension()
                        .flatMap(here -> diagram.map(shown -> new Question(thread.target(), here, shown))));
        // During a step the last picture stays, or each step would flicker.
        boolean isStepping = diagram.isPresent()
                && timeline.thread().filter(SimulationThread::isStepping).isPresent();
        if (question.isEmpty() && !isStepping) {
            show(Optional.empty());
        } else if (!question.equals(asked)) {
            question.ifPresent(this::ask);
        }
        asked = question;
    }

    private void ask(Question question) {
        EditedText text = EditedText.of(navigation.session().orElseThrow().editor());
        List<ItemId> entered = navigation.entered();
        Moment moment = question.here.moment();
        List<String> near = Stream.concat(Stream.of(moment.component()), activity.map(Activity::instance).stream())
                .toList();
        Background.ask(
                "Animating a diagram",
                () -> {
                    Optional<ComponentInfo> instance =
                            new Instances(question.target).find(question.diagram.subject(), entered, near);
                    return instance.isEmpty()
                            ? Optional.<Activity>empty()
                            : Optional.of(
                                    new Survey(question.target, moment, question.diagram, instance.get()).take(text));
                },
                answer -> {
                    if (asked.equals(Optional.of(question))) {
                        show(answer);
                    }
                });
    }

    private void show(Optional<Activity> next) {
        if (!next.equals(activity)) {
            activity = next;
            changed.run();
        }
    }
}
