package org.espalier.ui.editor.problems;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.workspace.BufferListener;
import org.espalier.ui.workspace.ModelFiles;

/** Asks for a check when a model file is opened, edited or closed. Closing may discard changes. */
final class TypingWatcher implements BufferListener, IDocumentListener {
    private final ValidationJob job;
    private final Map<IDocument, Check> checks = new ConcurrentHashMap<>();

    TypingWatcher(ValidationJob job) {
        this.job = job;
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text
                && buffer.getLocation() != null
                && ModelFiles.hasModelExtension(buffer.getLocation())) {
            Check check = checkOf(text);
            checks.put(text.getDocument(), check);
            text.getDocument().addDocumentListener(this);
            request(check);
        }
    }

    private static Check checkOf(ITextFileBuffer buffer) {
        return EditedText.fileOf(buffer)
                .<Check>map(file -> new ProjectCheck(file.getProject()))
                .orElseGet(() -> new OutsideFileCheck(buffer));
    }

    private void request(Check check) {
        if (check instanceof ProjectCheck inProject) {
            job.requestAround(inProject.project());
        } else {
            job.request(check);
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text && checks.remove(text.getDocument()) instanceof ProjectCheck check) {
            request(check);
        }
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        Check check = checks.get(event.getDocument());
        if (check != null) {
            request(check);
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}
}
