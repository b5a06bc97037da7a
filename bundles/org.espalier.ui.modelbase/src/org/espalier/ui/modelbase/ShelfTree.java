package org.espalier.ui.modelbase;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.espalier.lang.ide.names.Kind;
import org.espalier.ui.Icons;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.editor.models.KindIcons;
import org.espalier.ui.modelbase.Catalog.Shelf;

/** The shelves of a {@link Catalog} with their models. A change keeps what the user has opened and selected. */
final class ShelfTree {
    /** Beyond this, shelves start closed, since rows are what a tree is slow to make. */
    private static final int MOST_MODELS_OPEN = 300;

    private final TreeViewer viewer;
    private List<Shelf> shown = List.of();

    ShelfTree(Composite parent) {
        viewer = new TreeViewer(parent, SWT.SINGLE);
        viewer.setUseHashlookup(true);
        viewer.setComparer(new Identity());
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(
                new DelegatingStyledCellLabelProvider(new Labels(JFaceResources.managerFor(viewer.getTree()))));
        viewer.setDisplayIncrementally(MOST_MODELS_OPEN);
        viewer.setInput(this);
    }

    TreeViewer viewer() {
        return viewer;
    }

    Optional<ModelEntry> selected() {
        return viewer.getStructuredSelection().getFirstElement() instanceof ModelEntry model
                ? Optional.of(model)
                : Optional.empty();
    }

    void show(List<Shelf> shelves, String search) {
        Set<String> known = shown.stream().map(Shelf::name).collect(Collectors.toSet());
        shown = shelves.stream()
                .map(shelf -> new Shelf(
                        shelf.name(),
                        shelf.project(),
                        shelf.models().stream()
                                .filter(model -> model.matches(search))
                                .toList()))
                .filter(shelf -> !shelf.models().isEmpty())
                .toList();
        viewer.refresh();
        if (shown.stream().mapToInt(shelf -> shelf.models().size()).sum() <= MOST_MODELS_OPEN) {
            shown.stream()
                    .filter(shelf -> !search.isBlank() || !known.contains(shelf.name()))
                    .forEach(shelf -> viewer.setExpandedState(shelf, true));
        }
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return shown.toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof Shelf shelf ? shelf.models().toArray() : new Object[0];
        }

        @Override
        public Object getParent(Object element) {
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return element instanceof Shelf;
        }
    }

    /** A shelf or a model stays the same one when its content changes. */
    private static final class Identity implements IElementComparer {
        @Override
        public boolean equals(Object first, Object second) {
            return keyOf(first).equals(keyOf(second));
        }

        @Override
        public int hashCode(Object element) {
            return keyOf(element).hashCode();
        }

        private static List<?> keyOf(Object element) {
            if (element instanceof ModelEntry model) {
                return List.of(model.file(), model.qualifiedName());
            }
            return element instanceof Shelf shelf
                    ? List.of(shelf.project(), shelf.name(), Shelf.class)
                    : Collections.singletonList(element);
        }
    }

    private static final class Labels extends LabelProvider
            implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        private final ResourceManager images;

        Labels(ResourceManager images) {
            this.images = images;
        }

        @Override
        public StyledString getStyledText(Object element) {
            if (element instanceof ModelEntry model) {
                return new StyledString(model.name())
                        .append(
                                model.file()
                                        .map(file -> "  " + file.getProjectRelativePath())
                                        .orElse(""),
                                StyledString.QUALIFIER_STYLER);
            }
            return new StyledString(((Shelf) element).name());
        }

        @Override
        public Image getImage(Object element) {
            if (element instanceof ModelEntry model) {
                return KindIcons.of(kindOf(model));
            }
            return ((Shelf) element).project().isPresent()
                    ? PlatformUI.getWorkbench().getSharedImages().getImage(IDE.SharedImages.IMG_OBJ_PROJECT)
                    : images.get(Icons.of(ShelfTree.class, "model-base"));
        }

        /** So that a model looks the same here as in the outline. */
        private static Kind kindOf(ModelEntry model) {
            return switch (model.kind()) {
                case ATOMIC -> Kind.ATOMIC;
                case COUPLED -> Kind.COUPLED;
                case SES -> Kind.STRUCTURE;
                case PRUNING -> Kind.CHOICE;
            };
        }
    }
}
