package org.espalier.ui.diagram;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.ui.Actions;
import org.espalier.ui.Icons;
import org.espalier.ui.debug.launcher.Launcher;
import org.espalier.ui.diagram.canvas.DiagramCanvas;
import org.espalier.ui.diagram.canvas.Keyboard;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;
import org.espalier.ui.diagram.session.Session;
import org.espalier.ui.editor.models.EditedText;

/** The actions on a diagram as a whole, in the view's tool bar and its menu. */
final class Toolbar {
    private static final Map<DiagramKind, String> NEW_MODELS = new EnumMap<>(Map.of(
            DiagramKind.COUPLED,
            "Coupled Model",
            DiagramKind.ATOMIC,
            "Atomic Model",
            DiagramKind.SES,
            "System Entity Structure",
            DiagramKind.ARCHITECTURE,
            "Architecture"));

    private final Board board;
    private final Navigation navigation;
    private final Map<IAction, BooleanSupplier> conditions = new LinkedHashMap<>();

    Toolbar(Board board, Navigation navigation) {
        this.board = board;
        this.navigation = navigation;
    }

    void fill(IActionBars bars, DiagramCanvas canvas) {
        BooleanSupplier isDrawn = () -> board.layout().isPresent();
        Shell shell = canvas.control().getShell();
        List.of(
                        action("Back", "back", navigation::canGoBack, navigation::goBack),
                        action(
                                "New Model",
                                "new",
                                () -> navigation.session().isPresent(),
                                () -> offerNewModels(canvas.control())),
                        action("Run", "run", () -> runnable().isPresent(), this::run),
                        action("Zoom In", "zoom-in", isDrawn, () -> canvas.zoomBy(Keyboard.ZOOM_STEP)),
                        action("Zoom Out", "zoom-out", isDrawn, () -> canvas.zoomBy(1 / Keyboard.ZOOM_STEP)),
                        action("Fit", "fit", isDrawn, canvas::fit),
                        action(
                                "Export as SVG or PNG...",
                                "export",
                                isDrawn,
                                () -> ImageExport.ask(shell, board.picture().orElseThrow())))
                .forEach(bars.getToolBarManager()::add);
        board.addListener(this::update);
        update();
    }

    /** The entries that add an empty model to the text. */
    static void addNewModels(IMenuManager menu, Session session) {
        NEW_MODELS.forEach((kind, label) ->
                menu.add(Actions.of(label, () -> session.editing().declare(kind))));
    }

    private void offerNewModels(Control control) {
        MenuManager menu = new MenuManager();
        addNewModels(menu, navigation.session().orElseThrow());
        Menu popUp = menu.createContextMenu(control);
        popUp.addListener(SWT.Hide, event -> control.getDisplay().asyncExec(menu::dispose));
        popUp.setVisible(true);
    }

    /** Only a declaration in a project can be run. */
    private Optional<IFile> runnable() {
        return navigation
                .session()
                .filter(unused -> board.diagram()
                        .filter(diagram -> diagram.subject().names().size() == 1)
                        .isPresent())
                .flatMap(session -> EditedText.of(session.editor()).file());
    }

    private void run() {
        runnable()
                .ifPresent(file -> Launcher.run(
                        file, board.diagram().orElseThrow().subject().name()));
    }

    private void update() {
        conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
    }

    private IAction action(String text, String icon, BooleanSupplier condition, Runnable effect) {
        IAction action = Actions.of(text, Icons.of(Toolbar.class, icon), effect);
        conditions.put(action, condition);
        return action;
    }
}
