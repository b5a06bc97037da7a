package org.espalier.ui.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;

/** The text of a project's model files at one moment, unsaved changes included. */
public record ProjectSources(Map<IFile, SourceText> byFile) {

    public static ProjectSources read(IProject project) throws CoreException {
        Map<IFile, SourceText> sources = new LinkedHashMap<>();
        for (IFile file : ModelFiles.in(project)) {
            try {
                sources.put(file, new SourceText(file.getProjectRelativePath().toString(), currentText(file)));
            } catch (CoreException e) {
                if (!isGone(e)) {
                    throw e;
                }
            }
        }
        return new ProjectSources(sources);
    }

    /** Parses and links the texts. Too slow for the UI thread. */
    public ModelBase link() {
        return ModelBase.of(List.copyOf(byFile.values()));
    }

    private static String currentText(IFile file) throws CoreException {
        ITextFileBuffer buffer =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        return buffer == null ? file.readString() : buffer.getDocument().get();
    }

    /** A file can be deleted at any moment, and the workspace learns of it later. */
    private static boolean isGone(CoreException failure) {
        int code = failure.getStatus().getCode();
        return code == IResourceStatus.RESOURCE_NOT_FOUND || code == IResourceStatus.NOT_FOUND_LOCAL;
    }
}
