package org.espalier.compiler.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Gives out Java names that resemble the model's own, are ASCII, and are free in a scope. Variables begin in lower
 * case and classes in upper case, so neither can hide the other.
 */
public final class Names {
    private static final int LONGEST = 60;
    private static final Set<String> KEYWORDS = Set.of(
            ("abstract assert boolean break byte case catch char class const continue default do double else enum "
                            + "extends false final finally float for goto if implements import instanceof int interface "
                            + "long native new null package private protected public return short static strictfp super "
                            + "switch synchronized this throw throws transient true try void volatile while yield var "
                            + "record sealed permits")
                    .split(" "));

    private final Names outer;
    private final Set<String> taken = new HashSet<>();
    /** Code that was generated earlier may end up in the reach of a variable that is named later. */
    private final Set<String> takenInside = new HashSet<>();

    private final Map<String, Integer> suffixes = new HashMap<>();

    private Names(Names outer) {
        this.outer = outer;
    }

    public static Names without(Collection<String> reserved) {
        Names names = new Names(null);
        reserved.forEach(names::reserve);
        return names;
    }

    public Names inner() {
        return new Names(this);
    }

    public void reserve(String name) {
        taken.add(key(name));
        for (Names around = outer; around != null; around = around.outer) {
            around.takenInside.add(key(name));
        }
    }

    public String variable(String wish) {
        String name = ascii(wish);
        boolean shouts = name.equals(name.toUpperCase(Locale.ROOT));
        return free(shouts ? name.toLowerCase(Locale.ROOT) : Character.toLowerCase(name.charAt(0)) + name.substring(1));
    }

    /** Never with an underscore, which sets it apart from the constants for ports and phases. */
    public String type(String wish) {
        return free(capitalized(wish).replace("_", ""));
    }

    public String constant(String wish) {
        return free(ascii(wish).replaceAll("([a-z0-9])([A-Z])", "$1_$2").toUpperCase(Locale.ROOT));
    }

    public static String capitalized(String wish) {
        String name = ascii(wish);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private String free(String base) {
        String name = base;
        while (KEYWORDS.contains(name) || takenInside.contains(key(name)) || isTaken(key(name))) {
            name = base + (suffixes.merge(base, 1, Integer::sum) + 1);
        }
        reserve(name);
        return name;
    }

    private boolean isTaken(String key) {
        return taken.contains(key) || outer != null && outer.isTaken(key);
    }

    /** File systems may ignore the case of class names. */
    private static String key(String name) {
        return Character.isUpperCase(name.charAt(0)) ? name.toUpperCase(Locale.ROOT) : name;
    }

    private static String ascii(String wish) {
        StringBuilder name = new StringBuilder();
        for (char c : Normalizer.normalize(wish, Normalizer.Form.NFKD).toCharArray()) {
            boolean letter = c < 0x80 && Character.isLetter(c);
            if (name.length() < LONGEST && (letter || !name.isEmpty() && (c == '_' || c >= '0' && c <= '9'))) {
                name.append(c);
            }
        }
        return name.isEmpty() ? "x" : name.toString();
    }
}
