package org.espalier.ui.workspace;

import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;

/** Leads between files and the buffers in which editors hold their text. */
public final class Buffers {
    private Buffers() {}

    public static Optional<ITextFileBuffer> of(IFile file) {
        return Optional.ofNullable(
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE));
    }

    public static Optional<ITextFileBuffer> of(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
    }

    /** None for a file outside the workspace. */
    public static Optional<IFile> fileOf(IFileBuffer buffer) {
        IPath path = buffer.getLocation();
        return path != null
                        && FileBuffers.getTextFileBufferManager().getFileBuffer(path, LocationKind.IFILE) == buffer
                        && ResourcesPlugin.getWorkspace().getRoot().findMember(path) instanceof IFile file
                ? Optional.of(file)
                : Optional.empty();
    }
}
