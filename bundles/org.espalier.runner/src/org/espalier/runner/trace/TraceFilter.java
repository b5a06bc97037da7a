package org.espalier.runner.trace;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.espalier.engine.Model;

/** Says which components and times a trace keeps. */
public final class TraceFilter {

    private final List<Pattern> patterns;
    private final long firstTick;
    private final long lastTick;

    /** A path may leave out the root's name, and {@code *} in it stands for anything. No paths keep all components. */
    public TraceFilter(List<String> paths, long firstTick, long lastTick) {

        this.patterns = paths.stream()
                .map(path -> Pattern.compile("([^.]*\\.)?" + glob(path)))
                .toList();
        this.firstTick = firstTick;
        this.lastTick = lastTick;
    }

    boolean keeps(long tick) {
        return tick >= firstTick && tick <= lastTick;
    }

    boolean keeps(Model component) {
        if (patterns.isEmpty()) {
            return true;
        }
        String path = component.path().replace(" ", "");
        return patterns.stream().anyMatch(pattern -> pattern.matcher(path).matches());
    }

    /** A regular expression for a path with {@code *} in it, and all paths below. It is for paths without spaces. */
    public static String glob(String path) {
        return Arrays.stream(path.replace(" ", "").split("\\*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "", "([.\\[].*)?"));
    }
}
