package org.espalier.ui.encoding;

import java.util.Collection;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.espalier.runtime.reading.UnicodeText;
import org.espalier.ui.workspace.Buffers;

/** Why the encoding of a file cannot be told, and on which line that shows. Such a file is not edited before its {@link Conversion}. */
public record Doubt(int line, String reason) {
    public static Optional<Doubt> about(IFile file) {
        try {
            boolean suspect =
                    file.getCharset().equals(EncodingDescriber.BYTE_FOR_BYTE) || file.getCharset(false) != null;
            return suspect ? in(file.readAllBytes()) : Optional.empty();
        } catch (CoreException | IllegalStateException gone) {
            // The settings of a project that is being deleted go before its files do.
            return Optional.empty();
        }
    }

    /** Also for a file outside the workspace. */
    public static Optional<Doubt> about(ITextFileBuffer buffer) {
        try {
            return EncodingDescriber.BYTE_FOR_BYTE.equals(buffer.getEncoding())
                    ? in(buffer.getFileStore().readAllBytes(EFS.NONE, null))
                    : Buffers.fileOf(buffer).flatMap(Doubt::about);
        } catch (CoreException gone) {
            return Optional.empty();
        }
    }

    /** What speaks against editing some files. */
    public static Optional<String> objectionTo(Collection<IFile> files) {
        return files.stream()
                .filter(file -> about(file).isPresent())
                .findFirst()
                .map(file -> "The code page of " + file.getName()
                        + " is in doubt. Convert it first, with the quick fix of its error.");
    }

    static Optional<Doubt> in(byte[] bytes) {
        try {
            UnicodeText.decode(bytes);
            return Optional.empty();
        } catch (UnicodeText.GarbledException e) {
            return Optional.of(new Doubt(e.line(), e.getMessage()));
        }
    }
}
