package org.espalier.ui.diagram.palette;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.ui.diagram.session.Board;

/** The tools of the diagram that is shown. One is held for one use. In a narrow view, only their icons show. */
public final class Palette {
    private static final int WIDE_VIEW = 780;

    private final ToolBar bar;
    private final Board board;
    private final Map<ToolItem, PaletteEntry> entries = new LinkedHashMap<>();
    private Optional<DiagramKind> kind = Optional.empty();
    private Optional<PaletteEntry> held = Optional.empty();

    public Palette(Composite parent, Board board) {
        this.board = board;
        bar = new ToolBar(parent, SWT.VERTICAL | SWT.FLAT | SWT.RIGHT);
        parent.addListener(SWT.Resize, event -> label());
        board.addListener(this::followBoard);
    }

    public Control control() {
        return bar;
    }

    public Optional<PaletteEntry> held() {
        return held;
    }

    public void putDown() {
        held.ifPresent(unused -> hold(Optional.empty()));
    }

    private void hold(Optional<PaletteEntry> entry) {
        held = entry;
        entries.forEach((item, own) -> item.setSelection(entry.equals(Optional.of(own))));
        board.complain("");
    }

    private void followBoard() {
        Optional<DiagramKind> shown = board.diagram().map(Diagram::kind);
        if (bar.isDisposed() || shown.equals(kind)) {
            return;
        }
        kind = shown;
        held = Optional.empty();
        entries.keySet().forEach(ToolItem::dispose);
        entries.clear();
        for (PaletteEntry entry : shown.map(PaletteEntry::of).orElse(List.of())) {
            ToolItem item = new ToolItem(bar, SWT.CHECK);
            item.setImage(JFaceResources.managerFor(bar).get(entry.icon()));
            item.setToolTipText(entry.label());
            item.addListener(SWT.Selection, event -> hold(Optional.of(entry).filter(unused -> item.getSelection())));
            entries.put(item, entry);
        }
        label();
    }

    private void label() {
        boolean wide = bar.getParent().getSize().x >= WIDE_VIEW;
        entries.forEach((item, entry) -> item.setText(wide ? entry.label() : ""));
        bar.requestLayout();
    }
}
