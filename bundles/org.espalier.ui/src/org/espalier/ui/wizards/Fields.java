package org.espalier.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The widgets with which a page asks for a text, or for a place on the disk. */
final class Fields {
    private Fields() {}

    static Text labelled(Composite page, String label, int columns) {
        new Label(page, SWT.NONE).setText(label);
        Text text = new Text(page, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(360, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    /** A button that fills a field, unless the user cancels. */
    static void browse(Text field, String label, Supplier<Optional<String>> dialog) {
        Button button = new Button(field.getParent(), SWT.PUSH);
        button.setText(label);
        button.addSelectionListener(
                SelectionListener.widgetSelectedAdapter(event -> dialog.get().ifPresent(field::setText)));
    }

    static void browseFolder(Text field, String label) {
        browse(field, label, () -> Optional.ofNullable(new DirectoryDialog(field.getShell()).open()));
    }

    /** Nothing unless the text is a whole path. */
    static Optional<Path> absolute(String text) {
        try {
            return Optional.of(Path.of(text.strip())).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
