package org.espalier.ui.modelbase;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.Background;
import org.espalier.ui.Failures;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.editor.editing.Blanks;
import org.espalier.ui.editor.editing.Edits;
import org.espalier.ui.editor.models.ModelEditors;
import org.espalier.ui.workspace.ModelFiles;
import org.espalier.ui.workspace.ProjectReferences;

/** Makes an {@link Insertion} in the active editor, as one step to undo, and lets Tab go through its blanks. */
final class Inserter {
    private static final String TITLE = "Insert Model";

    private final ModelEntry model;
    private final ITextEditor editor;
    private final IDocument document;

    private Inserter(ModelEntry model, ITextEditor editor) {
        this.model = model;
        this.editor = editor;
        document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    static void insert(ModelEntry model, IWorkbenchPage page) {
        ITextEditor editor = Adapters.adapt(page.getActiveEditor(), ITextEditor.class);
        IFile file = editor == null ? null : Adapters.adapt(editor.getEditorInput(), IFile.class);
        if (file != null && ModelFiles.hasModelExtension(file.getFullPath())) {
            new Inserter(model, editor).start(file);
        } else {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(), TITLE, "Open the model that is to get the component first.");
        }
    }

    private void start(IFile file) {
        String text = document.get();
        int caret = ModelEditors.selection(editor).start();
        Control widget = editor.getAdapter(Control.class);
        Job.create(TITLE, monitor -> {
                    try {
                        Insertion insertion = Insertion.of(model, text, caret);
                        Background.post(widget, () -> finish(insertion, text, file));
                    } catch (CoreException refusal) {
                        Background.post(
                                widget,
                                () -> MessageDialog.openInformation(widget.getShell(), TITLE, refusal.getMessage()));
                    }
                })
                .schedule();
    }

    private void finish(Insertion insertion, String text, IFile file) {
        try {
            if (!bringIntoSight(file.getProject())) {
                return;
            }
            if (document.get().equals(text)) {
                apply(insertion);
            } else {
                start(file);
            }
        } catch (CoreException | BadLocationException e) {
            Failures.show("The model could not be inserted.", e);
        }
    }

    /** Whether the project sees the model's, after asking to make it so. */
    private boolean bringIntoSight(IProject project) throws CoreException {
        IProject home = model.file().map(IFile::getProject).orElse(project);
        if (ProjectReferences.seenBy(project).contains(home)) {
            return true;
        }
        String question = model.name() + " belongs to the project " + home.getName() + ". Let " + project.getName()
                + " reference that project?";
        if (!MessageDialog.openConfirm(editor.getSite().getShell(), TITLE, question)) {
            return false;
        }
        ICoreRunnable referencing = monitor -> {
            IProjectDescription description = project.getDescription();
            description.setReferencedProjects(
                    Stream.concat(Stream.of(description.getReferencedProjects()), Stream.of(home))
                            .toArray(IProject[]::new));
            project.setDescription(description, monitor);
        };
        Job.create("Referencing " + home.getName(), referencing).schedule();
        return true;
    }

    private void apply(Insertion insertion) throws BadLocationException {
        editor.getSite().getPage().activate(editor);
        if (Edits.apply(editor, document.get(), insertion.edits())) {
            Blanks.offer(editor.getAdapter(ITextViewer.class), insertion.blanks(), insertion.end());
        }
    }
}
