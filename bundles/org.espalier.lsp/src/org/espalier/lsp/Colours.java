package org.espalier.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.espalier.lang.ide.colouring.Colouring;
import org.espalier.lang.ide.colouring.Span;
import org.espalier.lang.ide.colouring.Style;
import org.espalier.lang.ide.text.Range;

/** A document's colouring as semantic tokens. Keywords and comments are among them, so a client needs no grammar. */
final class Colours {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Arrays.stream(Style.values()).map(Colours::typeOf).distinct().toList(), List.of());

    private Colours() {}

    static SemanticTokens of(Snapshot file) {
        Positions positions = file.positions();
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Span span : file.ask(base -> Colouring.of(base, file.source())).spans()) {
            // A token cannot run over the end of a line.
            for (Range part : positions.byLine(new Range(span.start(), span.end()))) {
                Position here = positions.of(part.start());
                int lines = here.getLine() - previous.getLine();
                int characters = here.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
                int type = LEGEND.getTokenTypes().indexOf(typeOf(span.style()));
                data.addAll(List.of(lines, characters, part.length(), type, 0));
                previous = here;
            }
        }
        return new SemanticTokens(data);
    }

    private static String typeOf(Style style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case NUMBER -> SemanticTokenTypes.Number;
            case TEXT -> SemanticTokenTypes.String;
            case COMMENT, DOC_COMMENT -> SemanticTokenTypes.Comment;
            case MODEL -> SemanticTokenTypes.Class;
            case TYPE -> SemanticTokenTypes.Type;
            case FUNCTION -> SemanticTokenTypes.Function;
            case CONSTANT, PHASE -> SemanticTokenTypes.EnumMember;
            case PARAMETER -> SemanticTokenTypes.Parameter;
            case STATE -> SemanticTokenTypes.Property;
            case PORT -> SemanticTokenTypes.Event;
            case COMPONENT -> SemanticTokenTypes.Variable;
        };
    }
}
