package org.espalier.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;

/** Finds and works widgets as a user would. */
final class Controls {
    private Controls() {}

    /** The control and all inside it, in the order of their creation. */
    static <T extends Control> List<T> all(Control root, Class<T> type) {
        return within(root).filter(type::isInstance).map(type::cast).toList();
    }

    /** Those that nothing within the root hides. */
    static <T extends Control> List<T> visible(Control root, Class<T> type) {
        return all(root, type).stream()
                .filter(control -> Stream.<Control>iterate(control, inner -> inner != root, Control::getParent)
                        .allMatch(Control::getVisible))
                .toList();
    }

    /** The control that follows a label. */
    static <T extends Control> T labelled(Control root, String label, Class<T> type) {
        return within(root)
                .dropWhile(control -> !(control instanceof Label caption
                        && caption.getText().replace("&", "").equals(label)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    static Control of(IWorkbenchPart part) {
        return (Control) part.getSite().getService(MPart.class).getWidget();
    }

    static void click(Widget widget) {
        widget.notifyListeners(SWT.Selection, new Event());
    }

    /** Clicks a row of a tree or a table. */
    static void select(Item row) {
        send(row, SWT.Selection);
    }

    static void doubleClick(Item row) {
        send(row, SWT.DefaultSelection);
    }

    /** Chooses from a control's context menu. */
    static void choose(Control control, String entry) {
        control.getMenu().notifyListeners(SWT.Show, new Event());
        click(Stream.of(control.getMenu().getItems())
                .filter(item -> item.getText().equals(entry) && item.isEnabled())
                .findFirst()
                .orElseThrow());
    }

    static void press(IViewPart view, String tool) {
        action(view, tool).run();
    }

    /** An enabled one of the tool bar. */
    static IAction action(IViewPart view, String tool) {
        return Stream.of(view.getViewSite().getActionBars().getToolBarManager().getItems())
                .flatMap(item ->
                        item instanceof ActionContributionItem button ? Stream.of(button.getAction()) : Stream.empty())
                .filter(action -> action.getText().equals(tool) && action.isEnabled())
                .findFirst()
                .orElseThrow();
    }

    private static void send(Item row, int type) {
        Event event = new Event();
        event.item = row;
        if (row instanceof TreeItem item) {
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(type, event);
        } else {
            TableItem item = (TableItem) row;
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(type, event);
        }
    }

    private static Stream<Control> within(Control control) {
        Stream<Control> children =
                control instanceof Composite composite ? Stream.of(composite.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(control), children.flatMap(Controls::within));
    }
}
