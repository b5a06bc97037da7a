package org.espalier.study.report;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** HTML and SVG that is built from elements, so that text can only get in escaped. */
final class Markup {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Takes the attributes as names and values in turn. */
    Markup open(String tag, String... attributes) {
        empty(tag, attributes);
        open.push(tag);
        return this;
    }

    /** An element of HTML that has no end tag. */
    Markup empty(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1]);
            out.append('"');
        }
        out.append('>');
        return this;
    }

    Markup close() {
        String tag = open.pop();
        out.append("</")
                .append(tag)
                .append(Set.of("tr", "figure", "section", "style", "head").contains(tag) ? ">\n" : ">");
        return this;
    }

    Markup text(String text) {
        out.append(HtmlEscapers.htmlEscaper().escape(text));
        return this;
    }

    Markup element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** An element whose content is one of the report's own files. */
    Markup asset(String tag, Asset asset) {
        open(tag);
        out.append(asset.text());
        return close();
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
