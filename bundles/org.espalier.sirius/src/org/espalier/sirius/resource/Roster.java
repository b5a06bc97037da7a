package org.espalier.sirius.resource;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.espalier.sirius.handles.Handle;

/**
 * The handles within one container. Sirius ties a position to a handle, so a handle follows its item through a renaming,
 * and waits for an item that has gone, since an undo may bring it back.
 *
 * <p>Handles only reflect the text. They change without notification, which needs no transaction and is not undone.
 */
final class Roster {
    private final Handle container;
    private final Map<Key, Handle> handles = new HashMap<>();
    private List<Entry> entries = List.of();

    /** @param likeness what tells it from others when their keys shift, as those of parallel lines do when one is deleted */
    record Entry(Key key, String likeness) {}

    Roster(Handle container) {
        this.container = container;
    }

    /** Also finds a handle whose item has gone. */
    Optional<Handle> find(Key key) {
        return Optional.ofNullable(handles.get(key));
    }

    List<Handle> present() {
        return entries.stream().map(entry -> handles.get(entry.key)).toList();
    }

    void follow(List<Entry> next) {
        List<Entry> gone = new ArrayList<>(entries);
        List<Entry> come = new ArrayList<>(next);
        Map<Handle, Key> moves = new LinkedHashMap<>();
        pair(gone, come, entry -> new Key(entry.key.type(), entry.likeness), moves);
        pair(gone, come, Entry::key, moves);
        pair(gone, come, entry -> entry.key.type(), moves);
        moves.forEach(this::move);
        next.forEach(entry -> handles.computeIfAbsent(entry.key, this::create));
        entries = next;
    }

    /** Where as many of a sort have gone as have come, they are taken to be the same, in their order. */
    private <T> void pair(List<Entry> gone, List<Entry> come, Function<Entry, T> sort, Map<Handle, Key> moves) {
        ListMultimap<T, Entry> before = Multimaps.index(gone, sort::apply);
        ListMultimap<T, Entry> after = Multimaps.index(come, sort::apply);
        gone.clear();
        come.removeIf(entry -> before.get(sort.apply(entry)).size()
                == after.get(sort.apply(entry)).size());
        Multimaps.asMap(before).forEach((each, old) -> {
            List<Entry> now = after.get(each);
            if (old.size() != now.size()) {
                gone.addAll(old);
                return;
            }
            for (int i = 0; i < old.size(); i++) {
                moves.put(handles.get(old.get(i).key), now.get(i).key);
            }
        });
    }

    /** A handle that is in the way gets the key that becomes free, so that the opposite move restores both. */
    private void move(Handle handle, Key key) {
        Key free = Key.of(handle);
        handles.remove(free);
        find(key).ifPresent(other -> put(other, free));
        put(handle, key);
    }

    private Handle create(Key key) {
        Handle handle = (Handle) EcoreUtil.create(key.type());
        handle.setId(key.id());
        silently(container, () -> container.getHandles().add(handle));
        return handle;
    }

    private void put(Handle handle, Key key) {
        silently(handle, () -> handle.setId(key.id()));
        handles.put(key, handle);
    }

    static void silently(Handle handle, Runnable change) {
        handle.eSetDeliver(false);
        change.run();
        handle.eSetDeliver(true);
    }
}
