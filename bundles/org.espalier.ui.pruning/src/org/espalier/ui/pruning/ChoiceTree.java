package org.espalier.ui.pruning;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.espalier.lang.ide.pruning.Sheet;
import org.espalier.lang.ide.pruning.Sheet.Row;
import org.espalier.ui.Icons;

/** The tree of parts, choices and options. A click or the space bar on an option is passed on. */
final class ChoiceTree {
    /** Legible on a light and on a dark background. */
    private static final Color GREY = new Color(138, 146, 154);

    /** A larger tree starts with its parts closed. */
    private static final int MOST_OPENED = 150;

    private final TreeViewer viewer;
    private final ResourceManager images;
    private final Set<String> known = new HashSet<>();

    ChoiceTree(Composite parent, Consumer<Sheet.Option> click) {
        TreeColumnLayout layout = new TreeColumnLayout();
        parent.setLayout(layout);
        viewer = new TreeViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        Tree tree = viewer.getTree();
        tree.setHeaderVisible(true);
        images = JFaceResources.managerFor(tree);
        viewer.setUseHashlookup(true);
        viewer.setComparer(new ByKey());
        viewer.setContentProvider(new Rows());
        ColumnViewerToolTipSupport.enableFor(viewer);
        layout.setColumnData(
                column("Choice", SWT.LEFT, Captions::name, true).getColumn(), new ColumnWeightData(5, 150));
        layout.setColumnData(
                column("Designs", SWT.RIGHT, Captions::designs, false).getColumn(), new ColumnWeightData(2, 70));
        layout.setColumnData(column("Why", SWT.LEFT, Captions::why, false).getColumn(), new ColumnWeightData(6, 100));
        tree.addListener(SWT.MouseDown, event -> {
            ViewerCell cell = viewer.getCell(new Point(event.x, event.y));
            if (event.button == 1
                    && event.count == 1
                    && cell != null
                    && cell.getElement() instanceof Sheet.Option option) {
                click.accept(option);
            }
        });
        tree.addListener(SWT.KeyDown, event -> {
            if (event.character == ' ' || event.character == SWT.CR) {
                selected().ifPresent(click);
            }
        });
    }

    Tree control() {
        return viewer.getTree();
    }

    Optional<Sheet.Option> selected() {
        return viewer.getStructuredSelection().getFirstElement() instanceof Sheet.Option option
                ? Optional.of(option)
                : Optional.empty();
    }

    /** Keeps the selection, the scrolling and what is folded. Rows that are new come unfolded. */
    void show(List<Row> rows) {
        control().setRedraw(false);
        if (viewer.getInput() instanceof Root root) {
            root.rows = rows;
            viewer.refresh();
        } else {
            viewer.setInput(new Root(rows));
        }
        List<Row> all = rows.stream().flatMap(ChoiceTree::flattened).toList();
        List<Row> opened = all.size() <= MOST_OPENED
                ? all
                : rows.stream().filter(Sheet.Decision.class::isInstance).toList();
        for (Row row : opened) {
            if (!known.contains(row.key())) {
                viewer.setExpandedState(row, true);
            }
        }
        known.clear();
        all.forEach(row -> known.add(row.key()));
        control().setRedraw(true);
    }

    private static Stream<Row> flattened(Row row) {
        return Stream.concat(Stream.of(row), row.children().stream().flatMap(ChoiceTree::flattened));
    }

    private static ImageDescriptor iconOf(Row row) {
        return row instanceof Sheet.Option option
                ? Icons.of(ChoiceTree.class, option.state())
                : Icons.of(ChoiceTree.class, row instanceof Sheet.Component ? "part" : "choice");
    }

    private TreeViewerColumn column(String title, int alignment, Function<Row, String> caption, boolean hasIcon) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, alignment);
        column.getColumn().setText(title);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return caption.apply((Row) row);
            }

            @Override
            public Image getImage(Object row) {
                return hasIcon ? images.get(iconOf((Row) row)) : null;
            }

            @Override
            public Color getForeground(Object row) {
                return row instanceof Sheet.Option option && option.state() == Sheet.State.FORBIDDEN ? GREY : null;
            }

            @Override
            public String getToolTipText(Object row) {
                return row instanceof Sheet.Option option
                        ? option.reason()
                                .map(reason -> "Ruled out by " + reason.full().replace("&", "&&"))
                                .orElse(null)
                        : null;
            }
        });
        return column;
    }

    /** The viewer's input stays the same object, so that a refresh keeps the tree's state. */
    private static final class Root {
        private List<Row> rows;

        Root(List<Row> rows) {
            this.rows = rows;
        }
    }

    private static final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return ((Root) root).rows.toArray();
        }

        @Override
        public Object[] getChildren(Object row) {
            return ((Row) row).children().toArray();
        }

        @Override
        public Object getParent(Object row) {
            return null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((Row) row).children().isEmpty();
        }
    }

    private static final class ByKey implements IElementComparer {
        @Override
        public boolean equals(Object first, Object second) {
            return first instanceof Row one && second instanceof Row other
                    ? one.key().equals(other.key())
                    : first == second;
        }

        @Override
        public int hashCode(Object element) {
            return element instanceof Row row ? row.key().hashCode() : element.hashCode();
        }
    }
}
