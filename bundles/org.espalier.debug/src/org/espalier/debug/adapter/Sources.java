package org.espalier.debug.adapter;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArgumentsPathFormat;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.espalier.compiler.debugging.Place;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.run.Refusal;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.SourceText;

/** Translates between the model base's names and places, and those of a client. */
final class Sources {
    private final int firstLine;
    private final int firstColumn;
    private final boolean uris;

    Sources(InitializeRequestArguments client) {
        this.firstLine = Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1;
        this.firstColumn = Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1;
        this.uris = InitializeRequestArgumentsPathFormat.URI.equals(client.getPathFormat());
    }

    int lineOf(Place place) {
        return place.line() - 1 + firstLine;
    }

    int columnOf(Place place) {
        return place.column() - 1 + firstColumn;
    }

    BreakpointSpec specOf(Source source, SourceBreakpoint breakpoint) {
        return BreakpointSpec.atLine(
                        addressOf(source),
                        breakpoint.getLine() + 1 - firstLine,
                        breakpoint.getColumn() == null ? 0 : breakpoint.getColumn() + 1 - firstColumn)
                .when(breakpoint.getCondition(), breakpoint.getHitCondition());
    }

    /** A source of the library has a reference, and its name in the model base as its path. */
    Source sourceOf(Place place) {
        Source source = new Source();
        Optional<SourceText> builtIn = BuiltInSources.named(place.source());
        if (builtIn.isPresent()) {
            source.setName(place.source().substring(place.source().indexOf('/') + 1));
            source.setPath(place.source());
            source.setSourceReference(BuiltInSources.all().indexOf(builtIn.get()) + 1);
        } else {
            Path file = Path.of(place.source()).toAbsolutePath().normalize();
            source.setName(file.getFileName().toString());
            source.setPath(uris ? file.toUri().toString() : file.toString());
        }
        return source;
    }

    /** A file's path, or the name of a source of the library. */
    String addressOf(Source source) {
        if (source == null) {
            throw new Refusal("expected a source");
        }
        if (source.getSourceReference() != null && source.getSourceReference() > 0) {
            return builtIn(source.getSourceReference()).name();
        }
        String path = Objects.requireNonNullElse(source.getPath(), "");
        return uris && path.startsWith("file:") ? Path.of(URI.create(path)).toString() : path;
    }

    static SourceText builtIn(int reference) {
        if (reference < 1 || reference > BuiltInSources.all().size()) {
            throw new Refusal("there is no source " + reference);
        }
        return BuiltInSources.all().get(reference - 1);
    }

    /** The same breakpoint, with its file named as a model base has it. */
    static BreakpointSpec within(List<SourceText> sources, BreakpointSpec spec) {
        if (spec.kind() != BreakpointSpec.Kind.LINE
                || BuiltInSources.named(spec.source()).isPresent()) {
            return spec;
        }
        String name = sources.stream()
                .map(SourceText::name)
                .filter(known -> isSameFile(known, spec.source()))
                .findFirst()
                .orElseThrow(() -> new Refusal("this file is no part of the run"));
        return spec.at(name, spec.line(), spec.column());
    }

    private static boolean isSameFile(String one, String other) {
        try {
            return Files.isSameFile(Path.of(one), Path.of(other));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }
}
