package org.espalier.ui.debug.tab;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.Form;

/** The widgets of one {@link Field}, as a row of a grid of {@link #COLUMNS} columns. */
record FieldControl(Control control, Supplier<String> getter, Consumer<String> setter) {
    static final int COLUMNS = 3;

    private static final int LINES_SHOWN = 3;

    static FieldControl create(Composite grid, Field field, Supplier<Optional<IProject>> project, Runnable onEdit) {
        if (field.form() == Form.SWITCH) {
            return createSwitch(grid, field, onEdit);
        }
        Label label = new Label(grid, SWT.NONE);
        label.setText("&" + field.label() + ":");
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, field.form().hasLines() ? SWT.BEGINNING : SWT.CENTER)
                .applyTo(label);
        FieldControl input = field.form() == Form.NAME ? createCombo(grid) : createText(grid, field, project);
        input.control().addListener(SWT.Modify, event -> onEdit.run());
        return input;
    }

    private static FieldControl createSwitch(Composite grid, Field field, Runnable onEdit) {
        Button box = new Button(grid, SWT.CHECK);
        box.setText("&" + field.label() + ": " + field.hint());
        box.addListener(SWT.Selection, event -> onEdit.run());
        GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(box);
        return new FieldControl(
                box, () -> box.getSelection() ? Field.ON : "", value -> box.setSelection(!value.isEmpty()));
    }

    private static FieldControl createCombo(Composite grid) {
        Combo combo = new Combo(grid, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).span(COLUMNS - 1, 1).applyTo(combo);
        return new FieldControl(combo, combo::getText, combo::setText);
    }

    private static FieldControl createText(Composite grid, Field field, Supplier<Optional<IProject>> project) {
        Form form = field.form();
        Text text = new Text(grid, form.hasLines() ? SWT.BORDER | SWT.MULTI | SWT.V_SCROLL : SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(form.isPath() ? 1 : COLUMNS - 1, 1)
                .hint(0, form.hasLines() ? LINES_SHOWN * text.getLineHeight() : SWT.DEFAULT)
                .applyTo(text);
        if (form.isPath()) {
            Button browse = new Button(grid, SWT.PUSH);
            browse.setText(form.hasLines() ? "Add…" : "Browse…");
            GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(browse);
            browse.addListener(SWT.Selection, event -> project.get().ifPresent(home -> browse(home, field, text)));
        }
        if (form.hasLines()) {
            new Label(grid, SWT.NONE).setText("");
            Label hint = new Label(grid, SWT.WRAP);
            hint.setText(field.hint());
            GridDataFactory.fillDefaults()
                    .span(COLUMNS - 1, 1)
                    .hint(0, SWT.DEFAULT)
                    .applyTo(hint);
        } else {
            text.setMessage(field.hint());
        }
        return new FieldControl(text, text::getText, text::setText);
    }

    private static void browse(IProject project, Field field, Text text) {
        ElementTreeSelectionDialog dialog = new ElementTreeSelectionDialog(
                text.getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
        dialog.setTitle(field.label());
        dialog.setMessage("Choose from the project " + project.getName() + ":");
        dialog.setHelpAvailable(false);
        dialog.setAllowMultiple(false);
        dialog.setInput(project);
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IResource chosen) {
            String kept = field.form().hasLines() ? text.getText() : "";
            text.setText((kept.strip() + "\n" + chosen.getProjectRelativePath()).strip());
        }
    }
}
