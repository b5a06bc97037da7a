package org.espalier.ui.diagram.session;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Positions;
import org.espalier.lang.base.Problem;
import org.espalier.synthesis.DesignChecks;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.Follower;

/**
 * The diagram of one editor's text. The text is the only state: a gesture edits it, and the board follows it. So undo,
 * saving and typing by hand need nothing of their own. Only for the UI thread.
 */
public final class Session {
    private static final long PAUSE_MILLIS = 40;
    /** Checking takes longer than drawing, and shares the model base with it, so it comes second. */
    private static final long CHECK_PAUSE_MILLIS = 400;

    private final ITextEditor editor;
    private final Board board;
    private final HandPositions positions;
    private final Editing editing;
    private final History history;
    private final Caret caret;
    private final OtherFiles otherFiles = new OtherFiles(this::refreshIfOpen);
    private final Follower<Drawn> drawing;
    private final Follower<List<Problem>> checking;
    private final Set<ItemId> expanded = new HashSet<>();
    private List<String> wanted = List.of();
    private OptionalInt place = OptionalInt.empty();
    private Optional<Snapshot> shown = Optional.empty();

    private boolean behind;
    private int arranging;

    private record Drawn(Snapshot snapshot, Map<ItemId, Point> moved, Optional<Layout> layout) {}

    public Session(ITextEditor editor, Board board, List<String> wanted) {
        this.editor = editor;
        this.board = board;
        this.wanted = wanted;
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        history = new History(editor);
        caret = new Caret(editor, board);
        positions = new HandPositions(editor, history, this::arrange, board::complain);
        editing = new Editing(this, board);
        drawing = new Follower<>(viewer, PAUSE_MILLIS, this::question, this::show);
        checking = new Follower<>(
                viewer,
                CHECK_PAUSE_MILLIS,
                text -> () -> text.ask((base, source) -> DesignChecks.problems(base, source)),
                board::show);
        board.clear();
        positions.start();
        otherFiles.start();
        drawing.start();
        checking.start();
    }

    public ITextEditor editor() {
        return editor;
    }

    public Caret caret() {
        return caret;
    }

    public History history() {
        return history;
    }

    public Editing editing() {
        return editing;
    }

    /** Whether the board shows the text as it is now, and no operation is under way. */
    public boolean isUpToDate() {
        return !behind && arranging == 0 && editing.isIdle();
    }

    public void end() {
        drawing.stop();
        checking.stop();
        positions.stop();
        otherFiles.stop();
        shown = Optional.empty();
        board.clear();
    }

    /** Looks again, as when another file may have changed. */
    public void refresh() {
        drawing.refresh();
        checking.refresh();
    }

    public void show(List<String> names) {
        if (!names.equals(wanted)) {
            expanded.clear();
        }
        wanted = names;
        place = OptionalInt.empty();
        refresh();
    }

    /** Selects what stands at the caret, in the diagram that is shown if it is there. */
    void followCaret(boolean mayLeave) {
        EditedText text = EditedText.of(editor);
        int offset = caret.offset();
        Background.ask(
                "Finding the diagram",
                () -> text.ask((base, source) -> Snapshot.subjectAt(base, source, offset)),
                found -> {
                    if (isOpen() && text.isCurrent() && board.syntaxError().isEmpty() && !caret.lead() && mayLeave) {
                        found.ifPresent(subject -> show(subject.names()));
                    }
                });
    }

    public void toggleExpanded(ItemId component) {
        if (!expanded.remove(component)) {
            expanded.add(component);
        }
        refresh();
    }

    /** Moves nodes by hand, as one step of the editor's undo history. */
    public void move(List<Node> nodes, Point shift) {
        board.layout().ifPresent(layout -> {
            Map<ItemId, Point> moved =
                    new HashMap<>(positions.of(layout.diagram().subject()));
            nodes.forEach(node -> moved.put(
                    node.id(),
                    moved.getOrDefault(node.id(), layout.positionOf(node.id())).plus(shift)));
            positions.change(layout.diagram().subject(), moved);
        });
    }

    /** Forgets the positions of this diagram's nodes. */
    public void layOutAutomatically() {
        board.diagram().ifPresent(diagram -> positions.change(diagram.subject(), Map.of()));
    }

    boolean isOpen() {
        return shown.isPresent() && editor.getDocumentProvider() != null;
    }

    Set<ItemId> expanded() {
        return Set.copyOf(expanded);
    }

    /** Shows the model that is about to be added at the end of the text. */
    void expectNewSubject() {
        wanted = List.of();
        place = OptionalInt.of(board.subjects().size());
    }

    private void refreshIfOpen() {
        if (isOpen()) {
            refresh();
        }
    }

    private Background.Question<Drawn> question(EditedText text) {
        Snapshot.Wish wish = new Snapshot.Wish(wanted, place, caret.offset(), expanded());
        Positions known = positions.all();
        behind = true;
        return () -> {
            Snapshot snapshot = Snapshot.of(text, wish);
            Map<ItemId, Point> moved = snapshot.automatic()
                    .map(layout -> known.of(layout.diagram().subject()))
                    .orElse(Map.of());
            return new Drawn(snapshot, moved, snapshot.automatic().map(layout -> layout.with(moved)));
        };
    }

    private void show(Drawn drawn) {
        Snapshot snapshot = drawn.snapshot;
        behind = false;
        if (snapshot.syntaxError().isPresent()) {
            shown = shown.or(() -> Optional.of(snapshot));
            board.show(snapshot.syntaxError().get());
            editing.caughtUp();
            return;
        }
        if (board.syntaxError().isPresent()) {
            checking.refresh();
        }
        Optional<Diagram> next = drawn.layout.map(Layout::diagram);
        List<ItemId> selected = board.diagram()
                .filter(old -> next.filter(diagram -> isSameSubject(old, diagram, snapshot))
                        .isPresent())
                .map(old -> carryOver(old, next.orElseThrow()))
                .orElse(List.of());
        shown = Optional.of(snapshot);
        next.ifPresent(diagram -> {
            wanted = diagram.subject().names();
            place = OptionalInt.of(snapshot.subjects().indexOf(diagram.subject()));
        });
        board.show(snapshot, drawn.layout, selected);
        caret.catchUp(editing.hasEdited());
        if (next.filter(diagram -> !positions.of(diagram.subject()).equals(drawn.moved))
                .isPresent()) {
            arrange();
        }
        editing.caughtUp();
    }

    /** A model that has taken the very place of one that is gone is that one, renamed. */
    private boolean isSameSubject(Diagram old, Diagram next, Snapshot snapshot) {
        return old.subject().equals(next.subject())
                || !snapshot.subjects().contains(old.subject())
                        && !board.subjects().contains(next.subject());
    }

    /** Lets all that is known by id follow a renaming, and gives what is to be selected. */
    private List<ItemId> carryOver(Diagram old, Diagram next) {
        Succession succession = new Succession(old, next);
        positions.carryOver(old.subject(), next.subject(), succession);
        if (expanded.addAll(expanded.stream().map(succession::of).toList())) {
            drawing.refresh();
        }
        return editing.follow(succession)
                .map(List::of)
                .orElseGet(() -> board.selection().stream()
                        .map(Item::id)
                        .map(succession::of)
                        .toList());
    }

    private void arrange() {
        Optional<Snapshot> then = shown;
        then.flatMap(Snapshot::automatic).ifPresent(automatic -> {
            Subject subject = automatic.diagram().subject();
            Map<ItemId, Point> moved = positions.of(subject);
            arranging++;
            Background.ask("Arranging a diagram", () -> automatic.with(moved), layout -> {
                arranging--;
                if (shown == then && moved.equals(positions.of(subject))) {
                    board.show(Optional.of(layout));
                }
            });
        });
    }
}
