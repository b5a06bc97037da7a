package org.espalier.ui.editor.assist;

import org.espalier.lang.ide.names.Description;

/** A description in the small part of HTML that the platform's hovers understand. A model's text stays text. */
final class DescriptionHtml {
    private DescriptionHtml() {}

    static String of(Description description) {
        StringBuilder html = new StringBuilder("<b>" + escaped(description.header()) + "</b>");
        if (!description.home().isEmpty()) {
            html.append(" – ").append(escaped(description.home()));
        }
        if (!description.documentation().isEmpty()) {
            html.append("<br><br>").append(escaped(description.documentation()).replaceAll("\n\\s*\n", "<br><br>"));
            html.append(description.members().isEmpty() ? "" : "<br>");
        }
        description
                .members()
                .forEach(member ->
                        html.append("<br><pre>").append(escaped(member)).append("</pre>"));
        return html.toString();
    }

    static String of(HoverValues.Value value) {
        return "<b>" + escaped(value.expression()) + "</b> = " + escaped(value.text());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
