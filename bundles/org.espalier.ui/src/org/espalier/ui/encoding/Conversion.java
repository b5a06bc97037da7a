package org.espalier.ui.encoding;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.PlatformUI;
import org.espalier.runner.output.AtomicFiles;
import org.espalier.ui.Background;
import org.espalier.ui.Failures;
import org.espalier.ui.workspace.Buffers;

/** Saves a file in {@link Doubt} as UTF-8, once the user has said which code page it is in. Only for the UI thread. */
public final class Conversion {
    private static boolean offered;

    private Conversion() {}

    /** Whether a document may be edited. If not, its conversion is offered in a moment. */
    public static boolean allowsEditing(IDocument document) {
        if (!isDueFor(document)) {
            return true;
        }
        if (!offered) {
            offered = true;
            Background.onUiThread(() -> {
                try {
                    offer(document);
                } finally {
                    offered = false;
                }
            });
        }
        return false;
    }

    public static boolean isDueFor(IDocument document) {
        return Buffers.of(document)
                .filter(buffer -> EncodingDescriber.BYTE_FOR_BYTE.equals(buffer.getEncoding())
                        || Doubt.about(buffer).isPresent())
                .isPresent();
    }

    public static void offer(IDocument document) {
        Buffers.of(document).ifPresent(Conversion::offer);
    }

    /** The file need not be open. */
    public static void offer(IFile file) {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        try {
            buffers.connect(file.getFullPath(), LocationKind.IFILE, null);
            Buffers.of(file).ifPresent(Conversion::offer);
            buffers.disconnect(file.getFullPath(), LocationKind.IFILE, null);
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    private static void offer(ITextFileBuffer buffer) {
        String name = buffer.getFileStore().getName();
        try {
            byte[] bytes = buffer.isDirty()
                    ? buffer.getDocument().get().getBytes(Charset.forName(buffer.getEncoding()))
                    : buffer.getFileStore().readAllBytes(EFS.NONE, null);
            Shell shell =
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
            Optional<Reading> chosen = new ConversionDialog(
                            shell, name, bytes, Doubt.in(bytes).map(Doubt::line).orElse(1))
                    .ask();
            if (chosen.isPresent()) {
                replace(buffer, chosen.get().text().getBytes(StandardCharsets.UTF_8));
            }
        } catch (CoreException | IOException e) {
            Failures.show(name + " could not be converted.", e);
        }
    }

    private static void replace(ITextFileBuffer buffer, byte[] content) throws CoreException, IOException {
        Optional<IFile> file = Buffers.fileOf(buffer);
        if (file.isPresent()) {
            file.get().setContents(content, IResource.KEEP_HISTORY, null);
            file.get().setCharset(null, null);
        } else {
            AtomicFiles.replace(
                    buffer.getFileStore().toLocalFile(EFS.NONE, null).toPath(), content);
        }
        buffer.revert(null);
        // Undo would bring the misread text back, and the next save would make it the file's.
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(buffer.getDocument()))
                .ifPresent(IDocumentUndoManager::reset);
    }
}
