package org.espalier.ui.diagram;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IActionBars;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.export.DiagramImages;
import org.espalier.runner.images.ImageFormat;
import org.espalier.ui.Actions;
import org.espalier.ui.Icons;
import org.espalier.ui.debug.launcher.Launcher;
import org.espalier.ui.diagram.canvas.DiagramCanvas;
import org.espalier.ui.diagram.canvas.Keyboard;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;
import org.espalier.ui.diagram.session.Session;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.results.Export;
import org.espalier.ui.results.ExportAction;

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
                        when(isDrawn, export()))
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
        return board.diagram()
                .filter(diagram -> diagram.subject().names().size() == 1)
                .flatMap(unused -> file());
    }

    private void run() {
        runnable()
                .ifPresent(file -> Launcher.run(
                        file, board.diagram().orElseThrow().subject().name()));
    }

    private IAction export() {
        return new ExportAction(
                "Export as SVG or PNG…",
                Icons.of(Toolbar.class, "export"),
                () -> new ExportAction.Subject(
                        file().map(IFile::getProject),
                        board.picture().orElseThrow().title()),
                Stream.of(ImageFormat.values())
                        .map(format -> new ExportAction.Format(format.extension(), () -> imageAs(format)))
                        .toList());
    }

    private Export imageAs(ImageFormat format) {
        Picture picture = board.picture().orElseThrow();
        return out -> DiagramImages.write(picture, format, out);
    }

    private Optional<IFile> file() {
        return navigation
                .session()
                .flatMap(session -> EditedText.of(session.editor()).file());
    }

    private void update() {
        conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
    }

    private IAction action(String text, String icon, BooleanSupplier condition, Runnable effect) {
        return when(condition, Actions.of(text, Icons.of(Toolbar.class, icon), effect));
    }

    private IAction when(BooleanSupplier condition, IAction action) {
        conditions.put(action, condition);
        return action;
    }
}
