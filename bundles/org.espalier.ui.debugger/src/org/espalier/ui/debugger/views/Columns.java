package org.espalier.ui.debugger.views;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;

/**
 * Makes the columns of a table or a tree.
 *
 * @param <T> the type of its rows
 */
record Columns<T>(ColumnViewer viewer, Class<T> rows, Predicate<T> emphasized) {
    Columns<T> add(String title, int characters, Function<T, String> text) {
        return add(title, characters, text, row -> null);
    }

    Columns<T> add(String title, int characters, Function<T, String> text, Function<T, Image> icon) {
        int width = new PixelConverter(viewer.getControl()).convertWidthInCharsToPixels(characters);
        ViewerColumn column;
        if (viewer instanceof TableViewer table) {
            TableViewerColumn made = new TableViewerColumn(table, SWT.LEFT);
            made.getColumn().setText(title);
            made.getColumn().setWidth(width);
            table.getTable().setHeaderVisible(true);
            column = made;
        } else {
            TreeViewerColumn made = new TreeViewerColumn((TreeViewer) viewer, SWT.LEFT);
            made.getColumn().setText(title);
            made.getColumn().setWidth(width);
            made.getColumn().getParent().setHeaderVisible(true);
            column = made;
        }
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return text.apply(rows.cast(row));
            }

            @Override
            public Image getImage(Object row) {
                return icon.apply(rows.cast(row));
            }

            @Override
            public Font getFont(Object row) {
                return emphasized.test(rows.cast(row))
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                        : null;
            }
        });
        return this;
    }

    /** Acts when the user selects a row, but not when the program does. */
    void onSelection(Consumer<T> action) {
        viewer.getControl().addListener(SWT.Selection, event -> {
            if (event.item != null && rows.isInstance(event.item.getData())) {
                action.accept(rows.cast(event.item.getData()));
            }
        });
    }
}
