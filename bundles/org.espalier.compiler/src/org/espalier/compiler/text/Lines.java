package org.espalier.compiler.text;

import java.util.ArrayList;
import java.util.List;

/** Lines of Java, indented by the braces that are open. */
public final class Lines {
    private static final String INDENT = "    ";

    private final List<String> lines = new ArrayList<>();
    private int depth;

    public Lines add(String line) {
        lines.add(line.isEmpty() ? "" : INDENT.repeat(depth) + line);
        return this;
    }

    public Lines add(Lines other) {
        other.lines.forEach(this::add);
        return this;
    }

    /** Separates what follows from what came before, if anything did. */
    public Lines gap() {
        boolean needed = !lines.isEmpty() && !last().isEmpty() && !last().endsWith("{");
        return needed ? add("") : this;
    }

    public Lines open(String head) {
        add(head.isEmpty() ? "{" : head + " {");
        depth++;
        return this;
    }

    /** Closes a block and opens the next on the same line, as for {@code else}. */
    public Lines reopen(String head) {
        depth--;
        return open("} " + head);
    }

    public Lines close() {
        return close("");
    }

    public Lines close(String tail) {
        depth--;
        return add("}" + tail);
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    List<String> all() {
        return lines;
    }

    private String last() {
        return lines.get(lines.size() - 1);
    }
}
