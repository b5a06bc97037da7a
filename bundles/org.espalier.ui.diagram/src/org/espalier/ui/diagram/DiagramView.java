package org.espalier.ui.diagram;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.espalier.diagram.content.Subject;
import org.espalier.ui.diagram.canvas.DiagramCanvas;
import org.espalier.ui.diagram.canvas.Keyboard;
import org.espalier.ui.diagram.canvas.ModelDrop;
import org.espalier.ui.diagram.canvas.Mouse;
import org.espalier.ui.diagram.debug.Activity;
import org.espalier.ui.diagram.debug.Animator;
import org.espalier.ui.diagram.debug.Breakpoints;
import org.espalier.ui.diagram.palette.Palette;
import org.espalier.ui.diagram.properties.PropertiesPage;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;

/** The diagram editor. It stands beside the text editor, and shows one model of its file at a time. */
public final class DiagramView extends ViewPart {
    public static final String ID = "org.espalier.ui.diagram";

    private final Board board = new Board();
    private Navigation navigation;
    private Combo subjects;
    private DiagramCanvas canvas;
    private StatusBar status;
    private Animator animator;
    private Breakpoints breakpoints;

    @Override
    public void createPartControl(Composite parent) {
        navigation = new Navigation(this, board, Animator::isDebugging);
        animator = new Animator(board, navigation, this::showRun);
        breakpoints = new Breakpoints(board, navigation, this::showRun);

        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        subjects = new Combo(parent, SWT.READ_ONLY);
        subjects.addListener(
                SWT.Selection, event -> navigation.show(board.subjects().get(subjects.getSelectionIndex())));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(subjects);
        Palette palette = new Palette(parent, board);
        GridDataFactory.fillDefaults().applyTo(palette.control());
        canvas = new DiagramCanvas(parent, board);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        status = new StatusBar(parent, board, navigation, palette, animator);

        canvas.addMarker(animator::mark);
        canvas.addMarker(breakpoints::mark);
        new Mouse(canvas, board, navigation, palette).listen();
        new Keyboard(canvas, board, navigation).listen();
        ModelDrop.install(canvas, navigation);
        new Toolbar(board, navigation).fill(getViewSite().getActionBars(), canvas);
        new ItemActions(getViewSite(), board, navigation, canvas, breakpoints).install();
        board.addListener(this::showSubjects);

        navigation.start();
        animator.start();
        breakpoints.start();
        status.update();
    }

    public Board board() {
        return board;
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    public Navigation navigation() {
        return navigation;
    }

    public Optional<Activity> activity() {
        return animator.activity();
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class
                ? type.cast(new PropertiesPage(board, navigation))
                : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (canvas != null) {
            animator.stop();
            breakpoints.stop();
            navigation.stop();
        }
        super.dispose();
    }

    private void showRun() {
        canvas.redraw();
        status.update();
    }

    private void showSubjects() {
        if (subjects.isDisposed()) {
            return;
        }
        String[] names = board.subjects().stream().map(Subject::name).toArray(String[]::new);
        if (!Arrays.equals(names, subjects.getItems())) {
            subjects.setItems(names);
        }
        board.diagram().ifPresent(diagram -> subjects.select(board.subjects().indexOf(diagram.subject())));
    }
}
