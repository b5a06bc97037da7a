package org.espalier.lang.formatting;

import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Matcher;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.espalier.lang.DevsStandaloneSetup;

/**
 * The formatter. It changes white space only, and formatting its result changes nothing.
 *
 * <p>It works from the grammar element of each token, so a new rule is formatted without new code. Xtext's formatting2
 * would need a method for each type, and rewrites the inside of block comments.
 */
public final class DevsFormatting {

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private DevsFormatting() {}

    /** The formatted text, or nothing if the text does not parse and so must be left alone. */
    public static Optional<String> format(String text) {
        String mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
        IParser parser = DevsStandaloneSetup.injector().getInstance(IParser.class);
        IParseResult result = parser.parse(new StringReader(text.substring(mark.length())));
        if (result.hasSyntaxErrors()) {
            return Optional.empty();
        }
        Matcher firstBreak = Pieces.LINE_BREAK.matcher(text);
        String lineEnding = firstBreak.find() ? firstBreak.group() : "\n";
        return Optional.of(mark + Layout.of(Pieces.of(result.getRootNode()), lineEnding));
    }
}
