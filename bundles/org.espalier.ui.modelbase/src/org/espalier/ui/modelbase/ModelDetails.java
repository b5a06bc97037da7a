package org.espalier.ui.modelbase;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.espalier.lang.ide.launching.Launchable.Setting;
import org.espalier.model.devs.Direction;
import org.espalier.ui.catalog.ModelEntry;

/** The documentation, parameters and ports of one model. */
final class ModelDetails {
    private final StyledText text;

    ModelDetails(Composite parent) {
        text = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(8, 6, 8, 6);
        text.setCaret(null);
        show(Optional.empty());
    }

    void show(Optional<ModelEntry> model) {
        text.setText(model.isEmpty() ? "Select a model to see its parameters and ports." : "");
        model.ifPresent(this::describe);
    }

    private void describe(ModelEntry model) {
        text.append(model.kind().keyword() + " ");
        appendBold(model.qualifiedName()
                + (model.typeParameters().isEmpty() ? "" : "<" + String.join(", ", model.typeParameters()) + ">"));
        if (!model.documentation().isEmpty()) {
            text.append("\n" + model.documentation());
        }
        appendSection(
                "Parameters",
                model.parameters().stream().map(ModelDetails::describe).toList());
        appendSection(
                "Inputs",
                model.ports(Direction.INPUT).stream()
                        .map(ModelDetails::describe)
                        .toList());
        appendSection(
                "Outputs",
                model.ports(Direction.OUTPUT).stream()
                        .map(ModelDetails::describe)
                        .toList());
    }

    private static String describe(Setting parameter) {
        return parameter.name() + ": " + parameter.type()
                + parameter.defaultValue().map(" = "::concat).orElse("");
    }

    private static String describe(ModelEntry.PortEntry port) {
        return port.name()
                + port.type().map(": "::concat).orElse("")
                + (port.documentation().isEmpty() ? "" : " – " + port.documentation());
    }

    private void appendSection(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            appendBold("\n" + title);
            lines.forEach(line -> text.append("\n  " + line));
        }
    }

    private void appendBold(String piece) {
        int start = text.getCharCount();
        text.append(piece);
        text.setStyleRange(new StyleRange(start, piece.length(), null, null, SWT.BOLD));
    }
}
