package org.espalier.ui.diagram;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.espalier.diagram.drawing.Ink;
import org.espalier.lang.base.Problem;
import org.espalier.ui.diagram.canvas.Theme;
import org.espalier.ui.diagram.debug.Animator;
import org.espalier.ui.diagram.palette.Palette;
import org.espalier.ui.diagram.palette.PaletteEntry;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;

/** One or two lines below the canvas: why something was refused, or else what the user can do or is looking at. */
final class StatusBar {
    private final Label label;
    private final Board board;
    private final Navigation navigation;
    private final Palette palette;
    private final Animator animator;

    StatusBar(Composite parent, Board board, Navigation navigation, Palette palette, Animator animator) {
        this.board = board;
        this.navigation = navigation;
        this.palette = palette;
        this.animator = animator;
        label = new Label(parent, SWT.WRAP);
        // A fixed height, or the canvas would jump under the pointer when a refusal appears.
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .indent(6, 2)
                .hint(1, 2 * label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(label);
        board.addListener(this::update);
    }

    void update() {
        if (label.isDisposed()) {
            return;
        }
        Optional<String> refusal = board.syntaxError()
                .map(error ->
                        "Line " + error.line() + ": " + error.message() + ". The diagram rests until that is mended.")
                .or(board::tooLarge)
                .or(() -> Optional.of(board.complaint()).filter(reason -> !reason.isEmpty()));
        Optional<Problem> problem = board.focus()
                .filter(unused -> palette.held().isEmpty())
                .map(item -> board.problems().get(item.id()));
        Optional<Ink> ink = refusal.map(unused -> Ink.ERROR)
                .or(() -> problem.map(found -> found.isError() ? Ink.ERROR : Ink.WARNING));
        String text = refusal.or(() -> problem.map(Problem::message))
                .orElseGet(this::advice)
                .replace("&", "&&");
        label.setText(text);
        label.setToolTipText(text);
        label.setForeground(ink.map(Theme.of(label.getParent())::colour)
                .orElse(label.getParent().getForeground()));
    }

    private String advice() {
        if (board.diagram().isEmpty()) {
            return navigation.session().isEmpty()
                    ? "Open a .devs file to see its diagrams."
                    : "There is nothing to draw yet. Begin with New Model, the + above.";
        }
        return palette.held()
                .map(tool -> tool.label()
                        + (tool instanceof PaletteEntry.Wire
                                ? ": drag from its beginning to its end."
                                : ": click what it is to belong to."))
                .or(() -> animator.activity().map(now -> now.instance() + " at time " + now.time()))
                .orElseGet(() ->
                        board.diagram().orElseThrow().describe(board.focus().orElseThrow()));
    }
}
