package org.espalier.diagram.content;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;

/** Names a node or an edge by the names on the way to it, so that it outlasts edits elsewhere in the text. */
public record ItemId(String path) {
    /** The frame around a whole diagram. */
    public static final ItemId ROOT = new ItemId("");

    /** The components on the way down a path, such as {@code a} and {@code a.b} for {@code a[3].b}. All members of a family have one id. */
    public static List<ItemId> along(String path) {
        List<ItemId> ids = new ArrayList<>();
        ItemId id = ROOT;
        for (String step : Splitter.on('.').omitEmptyStrings().split(path.replaceAll("\\[[^]]*]", ""))) {
            id = id.child(step);
            ids.add(id);
        }
        return ids;
    }

    public ItemId child(String name) {
        return new ItemId(path.isEmpty() ? name : path + "." + name);
    }

    public ItemId port(String name) {
        return new ItemId(path + ":" + name);
    }

    @Override
    public String toString() {
        return path;
    }
}
