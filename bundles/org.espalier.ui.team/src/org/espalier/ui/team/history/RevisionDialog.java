package org.espalier.ui.team.history;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.espalier.interchange.git.Revision;

/** Asks for a revision, which can be typed, or picked from the branches, the tags and the file's commits. */
final class RevisionDialog extends Dialog {
    private final Choices choices;
    private Combo field;
    private String answer;

    record Choices(List<String> names, List<Revision> commits) {}

    RevisionDialog(Shell parent, Choices choices) {
        super(parent);
        this.choices = choices;
    }

    Optional<String> ask() {
        return open() == OK ? Optional.of(answer) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(RevisionComparison.TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText("&Branch, tag or commit, such as HEAD~2:");
        field = new Combo(area, SWT.DROP_DOWN);
        field.setItems(choices.names().toArray(String[]::new));
        field.addModifyListener(event ->
                getButton(IDialogConstants.OK_ID).setEnabled(!field.getText().isBlank()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);

        new Label(area, SWT.NONE).setText("C&ommits of this file:");
        TableViewer table = RevisionTable.create(area, SWT.BORDER);
        table.setInput(choices.commits());
        table.addSelectionChangedListener(event -> RevisionTable.selection(table)
                .forEach(revision -> field.setText(revision.commit().name())));
        table.addDoubleClickListener(event -> okPressed());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(14))
                .applyTo(table.getControl().getParent());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("&Compare");
        getButton(IDialogConstants.OK_ID).setEnabled(false);
    }

    @Override
    protected void okPressed() {
        answer = field.getText().strip();
        super.okPressed();
    }
}
