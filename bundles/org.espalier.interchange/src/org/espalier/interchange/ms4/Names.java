package org.espalier.interchange.ms4;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.espalier.interchange.importing.Draft;

/** Gives different things different names that the language takes. */
final class Names {
    private final Set<String> taken;
    private final Map<String, String> byForeign = new HashMap<>();

    private Names(Set<String> taken, String... reserved) {
        this.taken = taken;
        Collections.addAll(taken, reserved);
    }

    static Names without(String... reserved) {
        return new Names(new HashSet<>(), reserved);
    }

    /** For declarations. Each names a file, and not every file system tells cases apart. */
    static Names ofFiles() {
        return new Names(
                new TreeSet<>(String.CASE_INSENSITIVE_ORDER),
                "int",
                "real",
                "bool",
                "text",
                "List",
                "Set",
                "Map",
                "none",
                "infinity",
                "min");
    }

    /** The same name whenever it is asked for. */
    String of(String foreign) {
        return byForeign.computeIfAbsent(foreign, this::fresh);
    }

    String fresh(String wish) {
        String name = Draft.nameFor(wish.isEmpty() ? "_" : wish);
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + "_" + number;
        }
        return free;
    }

    boolean isTaken(String wish) {
        return taken.contains(Draft.nameFor(wish));
    }

    /** {@code SensorBody} gives {@code sensorBody}, and {@code CPU} gives {@code cpu}. */
    static String lowered(String name) {
        int end = name.equals(name.toUpperCase(Locale.ROOT)) ? name.length() : name.offsetByCodePoints(0, 1);
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }
}
