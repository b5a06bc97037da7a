package org.espalier.ui.debugger.views;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.viewers.ITreeContentProvider;

/**
 * The rows of a tree, which are loaded as they are unfolded.
 *
 * @param <T> the type of the rows
 */
record TreeContent<T>(Class<T> rows, Predicate<T> unfolds, Function<T, List<T>> children)
        implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        return children.apply(rows.cast(row)).toArray();
    }

    @Override
    public Object getParent(Object row) {
        return null;
    }

    @Override
    public boolean hasChildren(Object row) {
        return rows.isInstance(row) && unfolds.test(rows.cast(row));
    }
}
