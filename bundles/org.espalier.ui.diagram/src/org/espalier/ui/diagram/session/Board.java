package org.espalier.ui.diagram.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.editing.Property;
import org.espalier.diagram.layout.Layout;
import org.espalier.lang.base.Problem;

/** What the diagram view shows just now. Its parts draw from it, and hear of each change. Only for the UI thread. */
public final class Board {
    private final List<Runnable> listeners = new ArrayList<>();
    private final Set<ItemId> selection = new LinkedHashSet<>();
    private List<Subject> subjects = List.of();
    private Optional<Layout> layout = Optional.empty();
    private Optional<Picture> picture = Optional.empty();
    private Map<ItemId, List<Property>> properties = Map.of();
    private Map<ItemId, Problem> problems = Map.of();
    private Optional<Problem> syntaxError = Optional.empty();
    private Optional<String> tooLarge = Optional.empty();
    private String complaint = "";

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    public List<Subject> subjects() {
        return subjects;
    }

    public Optional<Layout> layout() {
        return layout;
    }

    public Optional<Diagram> diagram() {
        return layout.map(Layout::diagram);
    }

    public Optional<Picture> picture() {
        return picture;
    }

    /** While there is one, the picture is the last good one. */
    public Optional<Problem> syntaxError() {
        return syntaxError;
    }

    /** Why there is no picture, if that is for its size. */
    public Optional<String> tooLarge() {
        return tooLarge;
    }

    /** The worst problem of each item that has one. */
    public Map<ItemId, Problem> problems() {
        return problems;
    }

    /** Why the last thing that the user tried was refused; empty if it was not. */
    public String complaint() {
        return complaint;
    }

    public List<Property> propertiesOf(ItemId item) {
        return properties.getOrDefault(item, List.of());
    }

    public List<Item> selection() {
        return diagram().stream()
                .flatMap(diagram -> selection.stream().flatMap(id -> diagram.find(id).stream()))
                .toList();
    }

    /** The item that was selected last, or else the frame. */
    public Optional<Item> focus() {
        return selection().stream()
                .reduce((earlier, later) -> later)
                .or(() -> diagram().map(Diagram::root));
    }

    public void select(Collection<ItemId> items) {
        selection.clear();
        selection.addAll(items);
        selection.remove(ItemId.ROOT);
        complain("");
    }

    public void complain(String reason) {
        complaint = reason;
        changed();
    }

    void show(Snapshot snapshot, Optional<Layout> next, Collection<ItemId> selected) {
        subjects = snapshot.subjects();
        properties = snapshot.properties();
        syntaxError = Optional.empty();
        tooLarge = snapshot.tooLarge();
        selection.clear();
        selection.addAll(selected);
        show(next);
    }

    void show(Optional<Layout> next) {
        layout = next;
        picture = next.map(Picture::of);
        changed();
    }

    void show(Problem error) {
        syntaxError = Optional.of(error);
        problems = Map.of();
        changed();
    }

    void show(List<Problem> found) {
        Map<ItemId, Problem> worst = new HashMap<>();
        // The places of the last good picture are not those of a broken text.
        diagram()
                .filter(unused -> syntaxError.isEmpty())
                .ifPresent(diagram -> found.forEach(problem -> diagram.itemAt(problem.source(), problem.offset())
                        .ifPresent(item -> worst.merge(
                                item.id(),
                                problem,
                                (first, next) -> next.isError() && !first.isError() ? next : first))));
        problems = worst;
        changed();
    }

    void clear() {
        problems = Map.of();
        complaint = "";
        show(Snapshot.EMPTY, Optional.empty(), List.of());
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
