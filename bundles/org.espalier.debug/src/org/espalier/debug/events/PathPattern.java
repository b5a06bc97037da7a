package org.espalier.debug.events;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks components by path. The root's name may be left out, {@code *} stands for anything, and {@code |} for or. */
public final class PathPattern {
    private final Pattern pattern;

    private PathPattern(String paths, String tail) {
        this.pattern = Pattern.compile(
                paths.isBlank()
                        ? ".*"
                        : Stream.of(paths.replace(" ", "").split("\\|"))
                                .map(path -> Stream.of(path.split("\\*", -1))
                                        .map(Pattern::quote)
                                        .collect(Collectors.joining(".*")))
                                .collect(Collectors.joining("|", "([^.]*\\.)?(", ")" + tail)));
    }

    /** A blank one picks all. */
    public static PathPattern exactly(String paths) {
        return new PathPattern(paths, "");
    }

    /** Picks what is inside the components too, and the members of a family. */
    public static PathPattern withContents(String paths) {
        return new PathPattern(paths, "([.\\[].*)?");
    }

    public boolean matches(String path) {
        return pattern.matcher(path.replace(" ", "")).matches();
    }
}
