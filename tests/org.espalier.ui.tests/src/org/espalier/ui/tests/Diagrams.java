package org.espalier.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.diagram.DiagramView;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Session;

/** The diagram view and its Properties view, worked with mouse events that pass through the window system. */
record Diagrams(ITextEditor editor, DiagramView view) {
    /** Does what Show Diagram does. */
    static Diagrams of(ITextEditor editor) throws Exception {
        editor.getSite().getShell().setBounds(Display.getCurrent().getBounds());
        new Editor(editor).command("org.espalier.ui.diagram.show");
        return new Diagrams(editor, (DiagramView) Workbench.page().findView(DiagramView.ID));
    }

    static Diagrams open(String name, String text) throws Exception {
        return of(Models.open(Models.create(name, text))).settled();
    }

    static void close() {
        // The Properties view would offer to save the editor that it shows.
        Workbench.page().closeAllEditors(false);
        Stream.of(DiagramView.ID, IPageLayout.ID_PROP_SHEET)
                .map(Workbench.page()::findView)
                .forEach(Workbench.page()::hideView);
    }

    Board board() {
        return view.board();
    }

    Session session() {
        return view.navigation().session().orElseThrow();
    }

    Canvas canvas() {
        return view.canvas().control();
    }

    String text() {
        return Models.document(editor).get();
    }

    String subject() {
        return board().diagram().map(diagram -> diagram.subject().name()).orElse("");
    }

    List<String> selection() {
        return board().selection().stream().map(item -> item.id().path()).toList();
    }

    boolean has(String item) {
        return board().diagram()
                .flatMap(diagram -> diagram.find(new ItemId(item)))
                .isPresent();
    }

    String status() {
        return Controls.all(Controls.of(view), Label.class).get(0).getText();
    }

    /** Waits until the picture has caught up with all that was done. */
    Diagrams settled() throws Exception {
        Workbench.await(
                "the diagram",
                () -> !Display.getCurrent().readAndDispatch()
                        && view.navigation()
                                .session()
                                .filter(Session::isUpToDate)
                                .isPresent());
        return this;
    }

    /** Where an item is on the canvas: the heading of a node, the middle of a port or of an edge. */
    Point placeOf(String path) {
        Layout layout = board().layout().orElseThrow();
        Item item = layout.diagram()
                .find(new ItemId(path))
                .orElseThrow(() -> new AssertionError("no " + path + " in " + text()));
        Box box = item instanceof Node
                ? layout.boxOf(item.id())
                : layout.routeOf(item.id()).longestStretch();
        boolean atHeading = item instanceof Node node && !node.children().isEmpty();
        return view.canvas()
                .viewport()
                .onCanvas(atHeading ? new Point(box.centre().x(), box.y() + 10) : box.centre());
    }

    Diagrams click(String item) throws Exception {
        Pointer.click(canvas(), placeOf(item));
        return settled();
    }

    /** Takes a tool from the palette, and clicks an item with it. */
    Diagrams add(String tool, String item) throws Exception {
        return take(tool).click(item);
    }

    Diagrams take(String tool) throws Exception {
        ToolBar palette = Controls.all(canvas().getParent(), ToolBar.class).get(0);
        ToolItem button = Stream.of(palette.getItems())
                .filter(item -> item.getToolTipText().equals(tool))
                .findFirst()
                .orElseThrow();
        Workbench.await("the palette", () -> button.getBounds().height > 1);
        Rectangle place = button.getBounds();
        Pointer.press(palette, new Box(place.x, place.y, place.width, place.height).centre());
        Pointer.release();
        Workbench.await(tool + " to be held", button::getSelection);
        return this;
    }

    Diagrams drag(String from, String to) throws Exception {
        Pointer.drag(canvas(), placeOf(from), placeOf(to).plus(new Point(from.equals(to) ? 12 : 0, 0)));
        Pointer.release(canvas());
        return settled();
    }

    Text field(String property) {
        return Controls.labelled(
                Controls.of(Workbench.page().findView(IPageLayout.ID_PROP_SHEET)), property, Text.class);
    }

    /** Fills a field of the Properties view, and presses the key that ends it. */
    Diagrams set(String property, String value) throws Exception {
        Text field = field(property);
        field.setText(value);
        Event enter = new Event();
        enter.detail = SWT.TRAVERSE_RETURN;
        enter.stateMask = SWT.MOD1;
        field.notifyListeners(SWT.Traverse, enter);
        return settled();
    }

    /** The window system's own double clicks depend on time. */
    Diagrams drillInto(String node) throws Exception {
        Event event = new Event();
        event.button = 1;
        event.x = (int) placeOf(node).x();
        event.y = (int) placeOf(node).y();
        canvas().notifyListeners(SWT.MouseDoubleClick, event);
        return settled();
    }

    Diagrams press(String tool) throws Exception {
        Controls.press(view, tool);
        return settled();
    }

    /** Chooses from the context menu and its submenus. */
    Diagrams choose(String... entries) throws Exception {
        Menu menu = canvas().getMenu();
        MenuItem chosen = null;
        for (String entry : entries) {
            menu.notifyListeners(SWT.Show, new Event());
            chosen = Stream.of(menu.getItems())
                    .filter(item -> item.getText().replace("&", "").startsWith(entry))
                    .findFirst()
                    .orElseThrow();
            menu = chosen.getMenu();
        }
        Controls.click(chosen);
        return settled();
    }

    Diagrams type(int key, int modifiers) throws Exception {
        Event event = new Event();
        event.keyCode = key;
        event.character = (char) ((key & SWT.KEYCODE_BIT) == 0 ? key : 0);
        event.stateMask = modifiers;
        canvas().notifyListeners(SWT.KeyDown, event);
        return settled();
    }

    Diagrams undo() throws Exception {
        undoAtOnce();
        return settled();
    }

    void undoAtOnce() {
        view.getViewSite()
                .getActionBars()
                .getGlobalActionHandler(ActionFactory.UNDO.getId())
                .run();
    }
}
