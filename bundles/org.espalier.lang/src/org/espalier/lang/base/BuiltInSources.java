package org.espalier.lang.base;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.lang.prelude.Prelude;
import org.espalier.library.Library;
import org.espalier.library.LibraryFile;

/** The files of the prelude and the library, under the names that every model base gives them. */
public final class BuiltInSources {
    private BuiltInSources() {}

    private static final class Shared {
        static final List<SourceText> ALL = Stream.concat(
                        Arrays.stream(Prelude.values()).map(BuiltInSources::of),
                        Library.FILES.stream().map(BuiltInSources::of))
                .toList();
    }

    public static List<SourceText> all() {
        return Shared.ALL;
    }

    public static Optional<SourceText> named(String name) {
        return all().stream().filter(source -> source.name().equals(name)).findFirst();
    }

    static SourceText of(Prelude file) {
        return new SourceText(file.uri().toString(), file.text());
    }

    static SourceText of(LibraryFile file) {
        return new SourceText(nameOf(file), file.text());
    }

    static String nameOf(LibraryFile file) {
        return "library:/" + file.name();
    }
}
