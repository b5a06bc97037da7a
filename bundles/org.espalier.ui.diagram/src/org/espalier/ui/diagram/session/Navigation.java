package org.espalier.ui.diagram.session;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Subject;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ModelEditors;
import org.espalier.ui.editor.navigation.Opening;

/** Which editor the view follows, and the way back out of the models that were drilled into. Only for the UI thread. */
public final class Navigation implements IPartListener2 {
    private final IWorkbenchPart view;
    private final IWorkbenchPage page;
    private final Board board;
    private final BooleanSupplier isDebugging;
    private final Deque<Stop> trail = new ArrayDeque<>();
    private final ISelectionChangedListener caret = event -> followCaret();
    private Optional<Session> session = Optional.empty();
    private boolean drilling;

    private record Stop(ITextEditor editor, Subject subject, Node entered) {}

    /** While a run is being debugged, its steps move through the editors, and the diagram stays where it is. */
    public Navigation(IWorkbenchPart view, Board board, BooleanSupplier isDebugging) {
        this.view = view;
        this.page = view.getSite().getPage();
        this.board = board;
        this.isDebugging = isDebugging;
    }

    public void start() {
        page.addPartListener(this);
        follow(page.getActiveEditor());
    }

    public void stop() {
        page.removePartListener(this);
        leave();
    }

    public Optional<Session> session() {
        return session;
    }

    /** The components that were drilled into, outermost first. */
    public List<ItemId> entered() {
        return Lists.reverse(trail.stream()
                .takeWhile(stop -> stop.entered.kind() == NodeKind.ATOMIC || stop.entered.kind() == NodeKind.COUPLED)
                .map(stop -> stop.entered.id())
                .toList());
    }

    public boolean canGoBack() {
        return !trail.isEmpty();
    }

    public void show(Subject subject) {
        trail.clear();
        session.ifPresent(own -> own.show(subject.names()));
    }

    /** Shows a node's inside, and opens the file that declares it. */
    public void drillInto(Node node) {
        node.inside()
                .ifPresent(subject -> session.ifPresent(own -> {
                    Stop here =
                            new Stop(own.editor(), board.diagram().orElseThrow().subject(), node);
                    travel(
                            () -> subject.source().equals(here.subject.source())
                                    ? Optional.of(own.editor())
                                    : Opening.editorOf(page, EditedText.of(own.editor()), subject.source()),
                            subject);
                    trail.push(here);
                }));
    }

    public void goBack() {
        Optional.ofNullable(trail.poll()).ifPresent(stop -> travel(() -> Optional.of(stop.editor), stop.subject));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow(part.getPart(false) == view && session.isEmpty() ? page.getActiveEditor() : part.getPart(false));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        if (!isDebugging.getAsBoolean()) {
            follow(part.getPart(false));
        }
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        session.map(Session::editor)
                .filter(editor -> editor == part.getPart(false))
                .ifPresent(editor -> enter(editor, List.of()));
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        trail.removeIf(stop -> stop.editor == part.getPart(false));
        if (session.filter(own -> own.editor() == part.getPart(false)).isPresent()) {
            leave();
        }
    }

    private void travel(Supplier<Optional<ITextEditor>> destination, Subject subject) {
        drilling = true;
        try {
            destination.get().ifPresent(editor -> {
                page.bringToTop(editor);
                session.filter(own -> own.editor() == editor)
                        .ifPresentOrElse(own -> own.show(subject.names()), () -> enter(editor, subject.names()));
                page.activate(view);
            });
        } finally {
            drilling = false;
        }
    }

    /** Another file may have changed meanwhile, so the same editor is looked at again too. */
    private void follow(IWorkbenchPart part) {
        if (!drilling
                && part instanceof ITextEditor editor
                && ModelEditors.isModelEditor(editor)
                && editor.getDocumentProvider() != null) {
            session.filter(own -> own.editor() == editor).ifPresentOrElse(Session::refresh, () -> {
                trail.clear();
                enter(editor, List.of());
            });
        }
    }

    private void followCaret() {
        session.filter(own -> page.getActivePart() == own.editor())
                .ifPresent(own -> own.followCaret(!isDebugging.getAsBoolean()));
    }

    private void enter(ITextEditor editor, List<String> names) {
        leave();
        session = Optional.of(new Session(editor, board, names));
        caretOf(editor).addPostSelectionChangedListener(caret);
    }

    private void leave() {
        Optional<Session> old = session;
        session = Optional.empty();
        old.ifPresent(own -> {
            caretOf(own.editor()).removePostSelectionChangedListener(caret);
            own.end();
        });
    }

    private static IPostSelectionProvider caretOf(ITextEditor editor) {
        return (IPostSelectionProvider) editor.getSelectionProvider();
    }
}
