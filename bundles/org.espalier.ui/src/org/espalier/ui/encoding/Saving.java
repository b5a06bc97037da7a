package org.espalier.ui.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.espalier.runtime.reading.UnicodeText;
import org.espalier.ui.Pages;
import org.espalier.ui.workspace.BufferListener;

/**
 * Keeps a model's encoding when it is saved. If the text would not be read back from that, it is saved as UTF-8 and the
 * user is told. The platform asks the {@link EncodingDescriber} without saying of which file, so this notes the buffer
 * that each thread is about to save.
 */
public final class Saving implements IDocumentSetupParticipant {
    private static final ThreadLocal<ITextFileBuffer> CHANGING = new ThreadLocal<>();
    private static final ThreadLocal<Charset> GIVEN_UP = new ThreadLocal<>();

    /** The encodings that write a mark. That of UTF-8 is added by the platform. */
    private static final Map<String, String> WITH_MARK = Map.of(
            "UTF-16LE", "x-UTF-16LE-BOM",
            "UTF-16BE", "UTF-16",
            "UTF-32LE", "X-UTF-32LE-BOM",
            "UTF-32BE", "X-UTF-32BE-BOM");

    private static final BufferListener LISTENER = new BufferListener() {
        @Override
        public void stateChanging(IFileBuffer buffer) {
            CHANGING.set(buffer instanceof ITextFileBuffer text ? text : null);
        }

        @Override
        public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
            if (GIVEN_UP.get() != null) {
                tell(buffer.getFileStore().getName(), GIVEN_UP.get());
            }
            forget();
        }

        @Override
        public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {
            forget();
        }

        @Override
        public void stateChangeFailed(IFileBuffer buffer) {
            forget();
        }
    };

    /** No model can be saved before one was opened. The listener is added only once. */
    @Override
    public void setup(IDocument document) {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(LISTENER);
    }

    /** For the buffer that this thread is saving. None stands for UTF-8. */
    static Optional<String> chooseEncoding() {
        ITextFileBuffer buffer = CHANGING.get();
        if (buffer == null) {
            return Optional.empty();
        }
        if (EncodingDescriber.BYTE_FOR_BYTE.equals(buffer.getEncoding())) {
            return Optional.of(buffer.getEncoding());
        }
        UnicodeText saved;
        try {
            saved = UnicodeText.decode(buffer.getFileStore().readAllBytes(EFS.NONE, null));
        } catch (CoreException | UnicodeText.GarbledException goneOrReplaced) {
            return Optional.empty();
        }
        String name = saved.charset().name();
        Charset same = Charset.forName(saved.marked() ? WITH_MARK.getOrDefault(name, name) : name);
        if (same.equals(StandardCharsets.UTF_8)
                || UnicodeText.readsBack(buffer.getDocument().get(), same)) {
            return Optional.of(same.name());
        }
        GIVEN_UP.set(saved.charset());
        return Optional.empty();
    }

    private static void tell(String file, Charset old) {
        Pages.post(page -> MessageDialog.openInformation(
                page.getWorkbenchWindow()
                        .getWorkbench()
                        .getModalDialogShellProvider()
                        .getShell(),
                "Saved as UTF-8",
                file + " is now in UTF-8. In " + old
                        + ", a character of its new text would have been lost or left in doubt."));
    }

    private static void forget() {
        CHANGING.remove();
        GIVEN_UP.remove();
    }
}
