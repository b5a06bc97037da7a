package org.espalier.compiler.text;

import java.util.HexFormat;
import java.util.List;

/** The only ways in which a user's text gets into Java source. */
public final class Literals {
    private Literals() {}

    public static String of(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            int escape = "\"\\\n\r\t".indexOf(c);
            if (escape >= 0) {
                literal.append('\\').append("\"\\nrt".charAt(escape));
            } else {
                literal.append(c < ' ' || c > '~' ? unicodeEscape(c) : c);
            }
        }
        return literal.append('"').toString();
    }

    /** Adds a doc comment, with nothing in it that Java or Javadoc would act on. */
    public static void comment(String text, Lines out) {
        StringBuilder safe = new StringBuilder();
        text.codePoints()
                .forEach(c -> safe.append(
                        c != '\n' && (c < ' ' || "\\/@<>&".indexOf(c) >= 0) ? "&#" + c + ";" : Character.toString(c)));
        List<String> lines = safe.toString().lines().toList();
        if (lines.size() == 1) {
            out.add("/** " + lines.get(0) + " */");
        } else {
            out.add("/**");
            lines.forEach(line -> out.add((" * " + line).stripTrailing()));
            out.add(" */");
        }
    }

    private static String unicodeEscape(char c) {
        return "\\u" + HexFormat.of().toHexDigits(c);
    }
}
