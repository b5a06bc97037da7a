package org.espalier.ui.pruning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.pruning.PruningEdits;
import org.espalier.lang.ide.pruning.Sheet;
import org.espalier.lang.ide.pruning.Sheets;
import org.espalier.ui.Background;
import org.espalier.ui.editor.editing.Edits;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.Follower;
import org.espalier.ui.editor.models.ModelEditors;

/**
 * The pruning of one editor's text. The text is the only state: a click edits it, and the tree follows it. So undo,
 * saving and typing by hand need nothing of their own.
 */
final class Session {
    private static final long PAUSE_MILLIS = 50;

    private final ITextEditor editor;
    private final Follower<Picture> follower;
    private final Consumer<String> status;

    /** The names that were asked for, the latest first. When undo takes a new pruning away, the one before it shows. */
    private final Deque<String> wanted = new ArrayDeque<>();

    private Optional<String> shown = Optional.empty();

    /**
     * What there is to show of a text.
     *
     * @param sheet empty if the text has no structure or pruning, or has errors
     */
    record Picture(boolean parses, List<Sheet.Family> families, Optional<Sheet> sheet) {
        static final Picture EMPTY = new Picture(true, List.of(), Optional.empty());
    }

    /** Edits, or what forbids them. */
    private record Answer(Optional<PruningEdits.Change> change, String refusal) {}

    Session(ITextEditor editor, Consumer<Picture> show, Consumer<String> status) {
        this.editor = editor;
        this.status = status;
        this.follower = new Follower<>(editor.getAdapter(ITextViewer.class), PAUSE_MILLIS, this::question, picture -> {
            picture.sheet().map(sheet -> sheet.family().name()).ifPresent(this::remember);
            show.accept(picture);
        });
        follower.start();
    }

    ITextEditor editor() {
        return editor;
    }

    void end() {
        follower.stop();
    }

    void refresh() {
        follower.refresh();
    }

    void show(String family) {
        wanted.remove(family);
        wanted.push(family);
        refresh();
    }

    /** Picks an option, or takes it back if the pruning has picked it. */
    void toggle(Sheet.Option option) {
        if (option.state() == Sheet.State.CHOSEN) {
            change((sheets, edits) -> new Answer(Optional.of(edits.reopen(option.path())), ""));
        } else {
            change((sheets, edits) -> sheets.whyNot(option.path(), option.label())
                    .map(reason -> new Answer(Optional.empty(), option.key() + " is ruled out by " + reason.full()))
                    .orElseGet(() -> new Answer(Optional.of(edits.choose(option.path(), option.label())), "")));
        }
    }

    void chooseForAllCopies(Sheet.Option option) {
        change((sheets, edits) -> new Answer(Optional.of(edits.chooseForAllCopies(option.path(), option.label())), ""));
    }

    void refine() {
        change((sheets, edits) -> new Answer(Optional.of(edits.refine()), ""));
    }

    /** Takes an operation of {@link ITextOperationTarget}. */
    boolean canDo(int operation) {
        return editor.getAdapter(ITextOperationTarget.class).canDoOperation(operation);
    }

    void perform(int operation) {
        editor.getAdapter(ITextOperationTarget.class).doOperation(operation);
    }

    private void remember(String family) {
        shown = Optional.of(family);
        if (!wanted.contains(family)) {
            wanted.addLast(family);
        }
    }

    private void change(BiFunction<Sheets, PruningEdits, Answer> work) {
        EditedText text = EditedText.of(editor);
        shown.ifPresent(family -> Background.ask(
                "Pruning",
                () -> text.ask((base, source) -> Sheets.of(base, source, family)
                        .map(sheets -> work.apply(sheets, sheets.edits(source)))
                        .orElse(new Answer(Optional.empty(), "The text has errors, so it was left as it is."))),
                answer -> answer.change()
                        .ifPresentOrElse(change -> apply(change, text), () -> status.accept(answer.refusal()))));
    }

    private void apply(PruningEdits.Change change, EditedText meant) {
        if (editor.getDocumentProvider() != null) {
            Edits.apply(editor, meant.text(), change.edits());
            change.edits().stream()
                    .findFirst()
                    .ifPresent(edit -> editor.getAdapter(ITextViewer.class)
                            .revealRange(edit.range().start(), edit.text().length()));
            show(change.pruning());
        }
    }

    private Background.Question<Picture> question(EditedText text) {
        List<String> names = List.copyOf(wanted);
        int caret = ModelEditors.selection(editor).start();
        return () -> text.ask((base, source) -> picture(base, source, names, caret));
    }

    private static Picture picture(ModelBase base, SourceText source, List<String> names, int caret) {
        List<Sheet.Family> families = Sheet.Family.in(base, source);
        Optional<Sheet.Family> family = Stream.of(
                        names.stream()
                                .flatMap(name -> families.stream()
                                        .filter(each -> each.name().equals(name))),
                        families.stream().filter(each -> each.range().touches(caret)),
                        families.stream())
                .flatMap(candidates -> candidates)
                .findFirst();
        return new Picture(
                base.parses(source),
                families,
                family.flatMap(each -> Sheets.of(base, source, each.name())).map(Sheets::sheet));
    }
}
