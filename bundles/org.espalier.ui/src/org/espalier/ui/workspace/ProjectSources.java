package org.espalier.ui.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;

/**
 * The text of a project's model base at one moment, unsaved changes included. Its own files come first, named by their
 * path in the project. Those of referenced projects follow, named by their path in the workspace: {@code /lib/a.devs}.
 */
public record ProjectSources(Map<IFile, SourceText> byFile) {
    /** Gives the text of a file that no editor holds. */
    public interface SavedText {
        String of(IFile file) throws CoreException;
    }

    public static ProjectSources read(IProject project) throws CoreException {
        return read(project, IFile::readString);
    }

    public static ProjectSources read(IProject project, SavedText saved) throws CoreException {
        Map<IFile, SourceText> sources = new LinkedHashMap<>();
        for (IFile file : ModelFiles.seenBy(project)) {
            try {
                sources.put(file, new SourceText(nameOf(file, project), currentText(file, saved)));
            } catch (CoreException e) {
                if (!isGone(e)) {
                    throw e;
                }
            } catch (IllegalStateException settingsAreGone) {
                // They say how a file is encoded, and are the first thing to go of a project that is being deleted.
                ILog.get().info("Passed over " + file.getFullPath(), settingsAreGone);
            }
        }
        return new ProjectSources(sources);
    }

    /** The name that a file has in a project's model base. */
    public static String nameOf(IFile file, IProject project) {
        return (file.getProject().equals(project) ? file.getProjectRelativePath() : file.getFullPath()).toString();
    }

    /** The file that a name in a project's model base stands for. */
    public static IFile fileNamed(String sourceName, IProject project) {
        IPath path = IPath.forPosix(sourceName);
        return path.isAbsolute() ? project.getWorkspace().getRoot().getFile(path) : project.getFile(path);
    }

    /** Parses and links the texts. Too slow for the UI thread. */
    public ModelBase link() {
        return ModelBase.of(List.copyOf(byFile.values()));
    }

    private static String currentText(IFile file, SavedText saved) throws CoreException {
        Optional<ITextFileBuffer> buffer = Buffers.of(file);
        return buffer.isPresent() ? buffer.get().getDocument().get() : saved.of(file);
    }

    /** A file can be deleted at any moment, or be half created, and the workspace tells of it later. */
    private static boolean isGone(CoreException failure) {
        return Set.of(
                        IResourceStatus.RESOURCE_NOT_FOUND,
                        IResourceStatus.NOT_FOUND_LOCAL,
                        IResourceStatus.RESOURCE_NOT_LOCAL)
                .contains(failure.getStatus().getCode());
    }
}
