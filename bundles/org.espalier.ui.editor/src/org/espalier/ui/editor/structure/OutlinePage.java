package org.espalier.ui.editor.structure;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CaretListener;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.espalier.lang.ide.outline.OutlineNode;
import org.espalier.lang.ide.text.Lines;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.Follower;
import org.espalier.ui.editor.models.KindIcons;

/** The outline of a model's editor. The caret selects in the tree, and the tree in the text. */
final class OutlinePage extends ContentOutlinePage {
    private static final long PAUSE_MILLISECONDS = 200;

    private final ITextEditor editor;
    private final ITextViewer text;
    private final Follower<List<OutlineRow>> follower;
    private final CaretListener caretListener = event -> Background.onUiThread(this::selectAtCaret);
    private List<OutlineRow> roots = List.of();
    private boolean followingCaret;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
        text = editor.getAdapter(ITextViewer.class);
        follower = new Follower<>(
                text, PAUSE_MILLISECONDS, edited -> () -> OutlineRow.of(OutlineNode.of(edited.text())), this::show);
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        tree.setInput(editor);
        text.getTextWidget().addCaretListener(caretListener);
        follower.start();
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!followingCaret && event.getStructuredSelection().getFirstElement() instanceof OutlineRow row) {
            editor.selectAndReveal(
                    row.node().focus().start(), row.node().focus().length());
        }
    }

    @Override
    public void dispose() {
        follower.stop();
        if (text.getTextWidget() != null) {
            text.getTextWidget().removeCaretListener(caretListener);
        }
        super.dispose();
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    private void show(List<OutlineRow> rows) {
        roots = rows;
        quietly(getTreeViewer()::refresh);
        selectAtCaret();
    }

    private void selectAtCaret() {
        if (!getControl().isDisposed() && text.getTextWidget() != null && text.getDocument() != null) {
            // A caret in the indentation means what the line begins with.
            String all = text.getDocument().get();
            int caret = Math.max(0, text.getSelectedRange().x);
            int firstWord = Lines.around(all, caret).start()
                    + Lines.indentation(all, caret).length();
            List<OutlineRow> found =
                    OutlineRow.at(Math.max(caret, firstWord), roots).stream().toList();
            quietly(() -> getTreeViewer().setSelection(new StructuredSelection(found), true));
        }
    }

    private void quietly(Runnable change) {
        followingCaret = true;
        try {
            change.run();
        } finally {
            followingCaret = false;
        }
    }

    private final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return roots.toArray();
        }

        @Override
        public Object[] getChildren(Object row) {
            return ((OutlineRow) row).children().toArray();
        }

        @Override
        public Object getParent(Object row) {
            return row instanceof OutlineRow child ? child.parent() : null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((OutlineRow) row).children().isEmpty();
        }
    }

    private static final class Labels extends LabelProvider
            implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object row) {
            OutlineNode node = ((OutlineRow) row).node();
            return new StyledString(node.label()).append(node.detail(), StyledString.QUALIFIER_STYLER);
        }

        @Override
        public Image getImage(Object row) {
            return KindIcons.of(((OutlineRow) row).node().kind());
        }
    }
}
