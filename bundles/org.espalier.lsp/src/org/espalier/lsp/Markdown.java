package org.espalier.lsp;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.espalier.lang.ide.names.Description;

/** A description for a client to render. A doc comment stays text, but for code in backquotes. */
final class Markdown {
    private static final Pattern CODE_OR_PUNCTUATION = Pattern.compile("`[^`\n]+`|\\p{Punct}");

    private Markdown() {}

    static MarkupContent of(Description description) {
        String code = Stream.concat(Stream.of(description.header()), description.members().stream())
                .collect(Collectors.joining("\n"));
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        String text = Stream.of(
                        fence + "devs\n" + code + "\n" + fence,
                        escaped(description.documentation()),
                        description.home().isEmpty() ? "" : "In `" + description.home() + "`")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
        return new MarkupContent(MarkupKind.MARKDOWN, text);
    }

    private static String escaped(String text) {
        return CODE_OR_PUNCTUATION
                .matcher(text)
                .replaceAll(found -> found.group().length() > 1 || ".,;'".contains(found.group()) ? "$0" : "\\\\$0");
    }
}
