package org.espalier.compiler.classes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.engine.Atomic;
import org.espalier.runner.SourceLocator;

/**
 * Leads from generated code back to the model's text. It works on stack traces, so it costs a run nothing.
 *
 * @param lines for each generated file, the place of each line that has one
 * @param phases the place of each phase, by {@link #phaseKey}
 */
public record SourceMap(Map<String, Map<Integer, String>> lines, Map<String, String> phases) implements SourceLocator {

    public static SourceMap of(List<JavaSource> sources, Map<String, String> phases) {
        return new SourceMap(
                sources.stream().collect(Collectors.toMap(JavaSource::fileName, JavaSource::placeByLine)), phases);
    }

    public static String phaseKey(String className, String phase) {
        return className + " " + phase;
    }

    @Override
    public List<String> callsOf(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith(JavaSource.PACKAGE + "."))
                .map(frame -> lines.getOrDefault(frame.getFileName(), Map.of()).get(frame.getLineNumber()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** For a model that is written in Java, the place of its declaration. */
    @Override
    public Optional<String> phaseOf(Atomic model) {
        return Optional.ofNullable(phases.get(phaseKey(model.getClass().getSimpleName(), model.phase())))
                .or(() -> model.parent()
                        .map(adapter -> phases.get(phaseKey(adapter.getClass().getSimpleName(), ""))));
    }
}
