package org.espalier.ui.encoding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Shows a file's doubtful line in each code page, and asks which is right. */
final class ConversionDialog extends TitleAreaDialog {
    private final String file;
    private final byte[] bytes;
    private final int line;
    private List<Reading> readings = List.of();
    private Optional<Reading> chosen = Optional.empty();
    private Table pages;
    private Text preview;

    ConversionDialog(Shell parent, String file, byte[] bytes, int line) {
        super(parent);
        this.file = file;
        this.bytes = bytes;
        this.line = line;
        setHelpAvailable(false);
    }

    Optional<Reading> ask() {
        return open() == OK ? chosen : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Convert to UTF-8");
        setTitle("Which code page is " + LegacyActionTools.escapeMnemonics(file) + " in?");
        setMessage("Choose one in which its text reads right. It can be edited and run once it is saved as UTF-8.");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);

        pages = new Table(form, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        pages.setHeaderVisible(true);
        Stream.of("Code page", "Line " + line).forEach(title -> new TableColumn(pages, SWT.NONE).setText(title));
        pages.addListener(SWT.Selection, event -> followSelection());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(14))
                .applyTo(pages);

        boolean mixed = Reading.seemsMixed(bytes);
        if (!Reading.of(bytes, true).get(0).equals(Reading.of(bytes, false).get(0))) {
            Button keeping = new Button(form, SWT.CHECK);
            keeping.setText("&Keep the characters that are in UTF-8 already");
            keeping.setSelection(mixed);
            keeping.addListener(SWT.Selection, event -> {
                list(keeping.getSelection());
                followSelection();
            });
        }
        list(mixed);

        new Label(form, SWT.NONE).setText("&All lines that depend on it:");
        preview = new Text(form, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        preview.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, convertHeightInCharsToPixels(5))
                .applyTo(preview);
        return area;
    }

    /** Typing opens this dialog, so neither Enter nor a letter must convert. */
    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Convert", false).setEnabled(false);
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    }

    private void list(boolean keepsUtf8) {
        readings = Reading.of(bytes, keepsUtf8);
        pages.removeAll();
        readings.forEach(
                reading -> new TableItem(pages, SWT.NONE).setText(new String[] {reading.page(), reading.line(line)}));
        Stream.of(pages.getColumns()).forEach(TableColumn::pack);
    }

    private void followSelection() {
        chosen = IntStream.of(pages.getSelectionIndices())
                .mapToObj(readings::get)
                .findFirst();
        preview.setText(chosen.map(Reading::linesBeyondAscii).orElse(""));
        getButton(OK).setEnabled(chosen.isPresent());
    }
}
