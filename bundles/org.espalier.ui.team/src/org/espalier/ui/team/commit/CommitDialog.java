package org.espalier.ui.team.commit;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.espalier.interchange.git.Author;
import org.espalier.interchange.git.CommitRefusedException;
import org.espalier.interchange.git.CommitRequest;
import org.espalier.interchange.git.FileState;
import org.espalier.ui.team.Columns;
import org.espalier.ui.team.GitPlace;

/** The message, the author and the files of a commit. It stays open if the commit is refused, so nothing typed is lost. */
final class CommitDialog extends TitleAreaDialog {
    static final String TITLE = "Commit";

    private final CommitDraft draft;
    private Text message;
    private Text name;
    private Text email;
    private CheckboxTableViewer files;

    CommitDialog(Shell parent, CommitDraft draft) {
        super(parent);
        this.draft = draft;
        setHelpAvailable(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        setTitle((draft.tree().merging() ? "Commit the merge to " : "Commit to ")
                + draft.tree().branch());
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        message = addField(form, "&Message:", draft.message(), SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(72), convertHeightInCharsToPixels(5))
                .applyTo(message);
        name = addField(form, "&Author:", draft.author().name(), SWT.SINGLE);
        email = addField(form, "&E-mail:", draft.author().email(), SWT.SINGLE);
        addLabel(form, "&Files:");
        addFiles(form);
        return area;
    }

    private static void addLabel(Composite form, String text) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 6)
                .applyTo(label);
    }

    private Text addField(Composite form, String label, String value, int style) {
        addLabel(form, label);
        Text field = new Text(form, SWT.BORDER | style);
        field.setText(value);
        field.addModifyListener(event -> validate());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }

    private void addFiles(Composite form) {
        Composite frame = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, convertHeightInCharsToPixels(10))
                .applyTo(frame);
        files = CheckboxTableViewer.newCheckList(frame, SWT.BORDER | SWT.FULL_SELECTION);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        Columns.add(files, layout, "File", 4, String.class, path -> path);
        Columns.add(
                files,
                layout,
                "State",
                1,
                String.class,
                path -> wordFor(draft.tree().stateOf(path)));
        files.setContentProvider(ArrayContentProvider.getInstance());
        Set<String> paths = draft.tree().changes().keySet();
        files.setInput(paths);
        files.setCheckedElements(paths.stream()
                .filter(path -> draft.chosen().contains(path) || draft.isRequired(path))
                .toArray());
        files.addCheckStateListener(event -> {
            if (draft.isRequired((String) event.getElement())) {
                files.setChecked(event.getElement(), true);
            }
            validate();
        });
    }

    private static String wordFor(FileState state) {
        return state == FileState.UNTRACKED ? "new" : state.name().toLowerCase(Locale.ROOT);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("&Commit");
        validate();
    }

    private CommitRequest request() {
        return new CommitRequest(
                message.getText(),
                new Author(name.getText().strip(), email.getText().strip()),
                Stream.of(files.getCheckedElements()).map(String.class::cast).collect(Collectors.toSet()));
    }

    private void validate() {
        CommitRequest request = request();
        Optional<String> missing = Optional.empty();
        if (request.message().isBlank()) {
            missing = Optional.of("Say what the commit changes, and why.");
        } else if (!request.author().isComplete()) {
            missing = Optional.of("Give your name and e-mail address. This repository will remember them.");
        } else if (request.paths().isEmpty() && !draft.tree().merging()) {
            missing = Optional.of("Choose the files to commit.");
        }
        setMessage(missing.orElse("The checked files are committed as they are saved."));
        getButton(IDialogConstants.OK_ID).setEnabled(missing.isEmpty());
    }

    @Override
    protected void okPressed() {
        CommitRequest request = request();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try (GitPlace place = GitPlace.require(draft.project())) {
                    request.carryOut(place.repository());
                } catch (IOException | CommitRefusedException e) {
                    throw new InvocationTargetException(e);
                }
            });
            super.okPressed();
        } catch (InvocationTargetException e) {
            MessageDialog.openError(
                    getShell(), "Nothing Was Committed", e.getCause().getMessage());
        } catch (InterruptedException cancelled) {
            validate();
        }
    }
}
