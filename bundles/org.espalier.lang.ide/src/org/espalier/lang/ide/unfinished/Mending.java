package org.espalier.lang.ide.unfinished;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;
import org.espalier.lang.lexing.Lexeme;

/**
 * Makes a text that is being typed parse, by blanking the lines that do not and closing open braces. All else keeps its
 * offset, so what a service finds in the mended text holds for the real one. Mended text is never shown or saved.
 */
public final class Mending {
    /** Between two keystrokes all declarations but one stay as they are, so those that needed nothing are remembered. */
    private static final Cache<String, Boolean> SOUND =
            CacheBuilder.newBuilder().maximumSize(2000).build();

    private Mending() {}

    /** Asks a question of a source, or of its mended text if it does not parse. */
    public static <T> T ask(ModelBase base, SourceText source, Function<SourceText, T> question) {
        if (base.parses(source)) {
            return question.apply(source);
        }
        SourceText draft = of(source);
        return base.withDrafts(List.of(draft), () -> question.apply(draft));
    }

    public static SourceText of(SourceText source) {
        return new SourceText(source.name(), of(source.text()));
    }

    public static String of(String text) {
        List<Lexeme> lexemes = Words.scan(text);
        StringBuilder mended = new StringBuilder(text);
        List<List<Line>> declarations = Line.byDeclaration(text, lexemes);
        for (int i = 0; i < declarations.size(); i++) {
            List<Line> lines = declarations.get(i);
            String written = lines.isEmpty()
                    ? ""
                    : text.substring(
                            lines.get(0).start(),
                            Iterables.getLast(lines).last().end());
            if (SOUND.getIfPresent(written) != null) {
                continue;
            }
            int limit =
                    i + 1 < declarations.size() ? declarations.get(i + 1).get(0).start() : Integer.MAX_VALUE;
            Optional<Salvage> salvage =
                    Salvage.ofWhole(lines).filter(kept -> closers(kept).end() <= limit);
            if (salvage.filter(kept -> kept.lines() == lines && kept.state().isWhole())
                    .isPresent()) {
                SOUND.put(written, true);
            }
            blank(mended, lines, salvage.map(Salvage::lines).orElse(List.of()));
            salvage.map(Mending::closers)
                    .filter(room -> room.length() > 0)
                    .ifPresent(room -> close(mended, room, lexemes));
        }
        return mended.toString();
    }

    /** Replaces with spaces the tokens of some lines that others lack. */
    static void blank(StringBuilder text, List<Line> lines, List<Line> kept) {
        if (lines != kept) {
            Set<Lexeme> keptTokens =
                    kept.stream().flatMap(line -> line.tokens().stream()).collect(Collectors.toSet());
            lines.stream()
                    .flatMap(line -> line.tokens().stream())
                    .filter(token -> !keptTokens.contains(token))
                    .forEach(token -> blank(text, token));
        }
    }

    private static Range closers(Salvage salvage) {
        int start = salvage.lines().isEmpty()
                ? 0
                : Iterables.getLast(salvage.lines()).last().end();
        return new Range(start, start + salvage.missingBraces().orElseThrow());
    }

    private static void close(StringBuilder text, Range room, List<Lexeme> lexemes) {
        lexemes.stream()
                .filter(lexeme -> lexeme.terminal().isComment() && room.touches(lexeme.offset()))
                .forEach(comment -> blank(text, comment));
        text.replace(room.start(), room.end(), "}".repeat(room.length()));
    }

    private static void blank(StringBuilder text, Lexeme token) {
        text.replace(token.offset(), token.end(), " ".repeat(token.text().length()));
    }
}
