package org.espalier.ui.diagram.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Operations;
import org.espalier.diagram.editing.Outcome;
import org.espalier.diagram.editing.Property;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.EditedText;

/**
 * Carries operations out on a session's text. Each is worked out in the background, and the next waits until the diagram
 * has caught up, so none is lost however fast they come. Only for the UI thread.
 */
public final class Editing {
    private final Session session;
    private final Board board;
    private final Deque<Supplier<Operation>> waiting = new ArrayDeque<>();
    /** The items that waiting operations are about, under the ids that they have by now. */
    private final List<AtomicReference<ItemId>> tracked = new ArrayList<>();

    private State state = State.IDLE;

    private enum State {
        IDLE,
        WORKING,
        EDITED
    }

    Editing(Session session, Board board) {
        this.session = session;
        this.board = board;
    }

    boolean isIdle() {
        return state == State.IDLE;
    }

    public void perform(Operation operation) {
        waiting.add(() -> operation);
        proceed();
    }

    /** Sets a property, also of an item that an earlier operation is still renaming. */
    public void change(ItemId item, Property.Key key, String value) {
        AtomicReference<ItemId> current = new AtomicReference<>(item);
        tracked.add(current);
        waiting.add(() -> {
            tracked.remove(current);
            return new Operation.Change(current.get(), key, value);
        });
        proceed();
    }

    /** Adds an empty model to the text, and shows it. */
    public void declare(DiagramKind kind) {
        if (isIdle()) {
            run((base, source) -> Operations.declare(base, source, kind), false, session::expectNewSubject);
        }
    }

    /** Finds out whether an operation would be refused, without doing it. */
    public void examine(Operation operation, Consumer<Outcome> use) {
        EditedText text = EditedText.of(session.editor());
        BiFunction<ModelBase, SourceText, Outcome> work = workFor(operation);
        Background.ask("Checking a connection", () -> text.ask(work), use);
    }

    /** Whether the diagram that comes next shows an operation's result. */
    boolean hasEdited() {
        return state == State.EDITED;
    }

    /** Gives the item that the last operation has added. */
    Optional<ItemId> follow(Succession succession) {
        tracked.forEach(item -> item.updateAndGet(succession::of));
        return succession.newcomer().filter(item -> hasEdited());
    }

    void caughtUp() {
        if (hasEdited()) {
            rest();
        }
    }

    private void rest() {
        state = State.IDLE;
        proceed();
    }

    private void proceed() {
        if (isIdle() && !waiting.isEmpty() && session.isOpen()) {
            Operation operation = waiting.remove().get();
            run(
                    workFor(operation),
                    operation instanceof Operation.Change change && change.key().isName(),
                    () -> {});
        }
    }

    private BiFunction<ModelBase, SourceText, Outcome> workFor(Operation operation) {
        Optional<Subject> subject = board.diagram().map(Diagram::subject);
        Set<ItemId> expanded = session.expanded();
        return (base, source) -> subject.flatMap(shown -> Content.of(base, shown, expanded))
                .map(content -> Operations.apply(content, operation))
                .orElse(new Outcome.Refused(
                        base.parses(source)
                                ? "There is no diagram to change."
                                : "The text has a syntax error. Mend that first."));
    }

    private void run(BiFunction<ModelBase, SourceText, Outcome> work, boolean renames, Runnable beforeEdit) {
        state = State.WORKING;
        Optional<Subject> renamedIn = board.diagram().map(Diagram::subject).filter(unused -> renames);
        EditedText text = EditedText.of(session.editor());
        Background.ask(
                "Editing a diagram",
                () -> Background.await(() -> TextChanges.prepare(text, work, renamedIn))
                        .orElse(TextChanges.FAILED),
                changes -> {
                    if (session.isOpen() && changes.applyTo(session, text, board::complain)) {
                        beforeEdit.run();
                        state = State.EDITED;
                        session.refresh();
                    } else {
                        rest();
                    }
                });
    }
}
