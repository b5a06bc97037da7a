package org.espalier.ui.diagram.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Property;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;

/**
 * The selected item in the Properties view, as a form. The platform's table has no room for statements, and closes its
 * editor each time that the diagram follows the text.
 */
public final class PropertiesPage extends Page implements IPropertySheetPage {
    private static final int WIDE = 700;

    private final Board board;
    private final Navigation navigation;
    private final Runnable follower = this::followBoard;
    private final List<PropertyField> fields = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite form;
    private Label title;
    private ItemId shown = ItemId.ROOT;

    public PropertiesPage(Board board, Navigation navigation) {
        this.board = board;
        this.navigation = navigation;
    }

    @Override
    public void createControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        form = new Composite(scroller, SWT.NONE);
        scroller.setContent(form);
        title = new Label(form, SWT.NONE);
        title.setFont(JFaceResources.getBannerFont());
        scroller.addListener(SWT.Resize, event -> arrange());
        scroller.addListener(SWT.Dispose, event -> board.removeListener(follower));
        board.addListener(follower);
        followBoard();
    }

    @Override
    public Control getControl() {
        return scroller;
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    /** The board says more than a selection does. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        followBoard();
    }

    private void followBoard() {
        Optional<Item> focus = board.focus();
        List<Property> properties =
                focus.map(item -> board.propertiesOf(item.id())).orElse(List.of());
        boolean sameFields = properties.size() == fields.size()
                && IntStream.range(0, fields.size()).allMatch(i -> fields.get(i).suits(properties.get(i)));
        ItemId before = shown;
        shown = focus.map(Item::id).orElse(ItemId.ROOT);
        title.setText(
                focus.map(item -> board.diagram().orElseThrow().describe(item).replace("&", "&&"))
                        .orElse(""));
        if (!sameFields) {
            fields.forEach(PropertyField::dispose);
            fields.clear();
            properties.forEach(property -> fields.add(new PropertyField(form, property, this::commit)));
            arrange();
        }
        IntStream.range(0, fields.size())
                .forEach(i -> fields.get(i)
                        .show(
                                properties.get(i),
                                !shown.equals(before),
                                board.syntaxError().isEmpty()));
    }

    private void commit(Property.Key key, String value) {
        navigation.session().ifPresent(session -> session.editing().change(shown, key, value));
    }

    /** Two columns of fields where there is room, as the view is often wide and low. */
    private void arrange() {
        int columns = scroller.getSize().x >= WIDE ? 4 : 2;
        GridLayoutFactory.swtDefaults().numColumns(columns).spacing(10, 4).applyTo(form);
        GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(title);
        form.layout();
        scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }
}
