package org.espalier.ui.team.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.espalier.interchange.diff.Change;
import org.espalier.interchange.diff.ModelDiff;

/** A line of the tree of changes. It has no {@code equals}, because two changes can read alike. */
final class Row {
    private final String text;
    private final Change.Kind kind;
    private final List<Place> places;
    private final List<Row> children;

    private Row(String text, Change.Kind kind, List<Place> places, List<Row> children) {
        this.text = text;
        this.kind = kind;
        this.places = places;
        this.children = children;
    }

    /** Parses the texts, so it is not for the UI thread. */
    static List<Row> of(List<Comparison> comparisons) {
        return comparisons.size() == 1
                ? of(comparisons.get(0))
                : comparisons.stream()
                        .map(one -> new Row(one.direction(), Change.Kind.ENCLOSES, List.of(), of(one)))
                        .toList();
    }

    private static List<Row> of(Comparison comparison) {
        Optional<List<Change>> changes =
                ModelDiff.between(comparison.before().text(), comparison.after().text());
        if (changes.isEmpty()) {
            Comparison.Side faulty =
                    ModelDiff.canRead(comparison.after().text()) ? comparison.before() : comparison.after();
            return note(faulty.label() + " has a syntax error, so only the texts are compared.");
        }
        return changes.get().isEmpty() ? note("The models are the same.") : of(changes.get(), comparison);
    }

    private static List<Row> of(List<Change> changes, Comparison comparison) {
        return changes.stream()
                .map(change -> new Row(
                        change.description(),
                        change.kind(),
                        Stream.concat(
                                        change.before().stream()
                                                .map(span -> new Place(
                                                        comparison.before().element(), span)),
                                        change.after().stream()
                                                .map(span -> new Place(
                                                        comparison.after().element(), span)))
                                .toList(),
                        of(change.inside(), comparison)))
                .toList();
    }

    private static List<Row> note(String text) {
        return List.of(new Row(text, Change.Kind.ENCLOSES, List.of(), List.of()));
    }

    String text() {
        return text;
    }

    Change.Kind kind() {
        return kind;
    }

    List<Place> places() {
        return places;
    }

    /** Shows a list of rows as a tree. */
    static final class Content extends ArrayContentProvider implements ITreeContentProvider {
        @Override
        public Object[] getChildren(Object row) {
            return ((Row) row).children.toArray();
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((Row) row).children.isEmpty();
        }

        @Override
        public Object getParent(Object row) {
            return null;
        }
    }
}
