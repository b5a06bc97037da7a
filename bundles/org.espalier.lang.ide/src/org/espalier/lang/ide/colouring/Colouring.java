package org.espalier.lang.ide.colouring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.unfinished.Mending;
import org.espalier.lang.lexing.Token;
import org.espalier.lang.lexing.Tokens;

/** The styled parts of a text, in order and apart. What they leave out is plain. */
public record Colouring(List<Span> spans) {
    public static final Colouring NONE = new Colouring(List.of());

    /** Parses the text, since only the parser can tell a soft keyword from a name. Too slow for a UI thread. */
    public static Colouring of(String text) {
        List<Span> spans = new ArrayList<>();
        for (Token token : Tokens.parsed(text)) {
            styleOf(token).ifPresent(style -> spans.add(new Span(style, token.offset(), token.end())));
        }
        return new Colouring(spans);
    }

    /** Also colours each name by what it stands for. */
    public static Colouring of(ModelBase base, SourceText source) {
        Map<Integer, Optional<Style>> names = Mending.ask(
                base,
                source,
                mended -> Mention.in(base, mended).stream()
                        .collect(Collectors.toMap(
                                mention -> mention.range().start(),
                                mention -> mention.element().map(Kind::of).flatMap(Style::of))));
        List<Span> spans = new ArrayList<>();
        for (Token token : Tokens.parsed(source.text())) {
            names.getOrDefault(token.offset(), styleOf(token))
                    .ifPresent(found -> spans.add(new Span(found, token.offset(), token.end())));
        }
        return new Colouring(spans);
    }

    private static Optional<Style> styleOf(Token token) {
        return switch (token.kind()) {
            case KEYWORD -> Optional.of(Style.KEYWORD);
            case NUMBER -> Optional.of(Style.NUMBER);
            case TEXT -> Optional.of(Style.TEXT);
            case COMMENT -> Optional.of(Style.COMMENT);
            case DOC_COMMENT -> Optional.of(Style.DOC_COMMENT);
            case NAME, SYMBOL, SPACE, INVALID -> Optional.empty();
        };
    }

    /** A stand-in until the edited text is parsed: styles move with their text, and grow around what is typed inside. */
    public Colouring afterEdit(int offset, int removed, int inserted) {
        int editEnd = offset + removed;
        int shift = inserted - removed;
        List<Span> moved = new ArrayList<>(spans.size());
        for (Span span : spans) {
            if (span.end() <= offset) {
                moved.add(span);
                continue;
            }
            int start = span.start() < offset ? span.start() : Math.max(span.start(), editEnd) + shift;
            int end = span.end() > editEnd ? span.end() + shift : offset;
            if (start < end) {
                moved.add(new Span(span.style(), start, end));
            }
        }
        return new Colouring(moved);
    }

    /** The spans between two offsets, cut to fit. */
    public List<Span> within(int start, int end) {
        return spans.stream()
                .filter(span -> span.end() > start && span.start() < end)
                .map(span -> new Span(span.style(), Math.max(span.start(), start), Math.min(span.end(), end)))
                .toList();
    }
}
