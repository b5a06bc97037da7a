package org.espalier.ui.debugger.commands;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A dialog of labelled fields, with a line that says what is wrong with them. */
public abstract class FormDialog extends Dialog {
    private static final int FIELD_CHARACTERS = 64;

    private final String title;
    private Composite form;
    private Label complaint;

    protected FormDialog(Shell parent, String title) {
        super(parent);
        this.title = title;
    }

    protected abstract void createFields();

    protected final Text text(String label, String value, String hint) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(value);
        text.setMessage(hint);
        text.setToolTipText(hint);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(FIELD_CHARACTERS), SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    protected final Combo choice(String label, List<String> options) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        options.forEach(combo::add);
        combo.select(0);
        GridDataFactory.fillDefaults().applyTo(combo);
        return combo;
    }

    protected final void complain(String reason) {
        if (!complaint.isDisposed()) {
            complaint.setForeground(JFaceColors.getErrorText(complaint.getDisplay()));
            complaint.setText(LegacyActionTools.escapeMnemonics(reason));
        }
    }

    @Override
    protected final void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        form = (Composite) super.createDialogArea(parent);
        ((GridLayout) form.getLayout()).numColumns = 2;
        createFields();
        complaint = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(0, convertHeightInCharsToPixels(2))
                .applyTo(complaint);
        return form;
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }
}
