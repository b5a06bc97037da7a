package org.espalier.ui.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Tells which files hold models. */
public final class ModelFiles {
    public static final String EXTENSION = "devs";
    public static final String CONTENT_TYPE = "org.espalier.ui.devs";

    private ModelFiles() {}

    public static boolean hasModelExtension(IPath path) {
        return EXTENSION.equalsIgnoreCase(path.getFileExtension());
    }

    /** Whether a file is a part of its project's model base. */
    public static boolean isModel(IFile file) {
        return hasModelExtension(file.getFullPath())
                && Arrays.stream(file.getProjectRelativePath().segments()).noneMatch(name -> name.startsWith("."));
    }

    /** The files that form the project's model base: its own, and then those of the projects that it references. */
    public static List<IFile> seenBy(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        for (IProject seen : ProjectReferences.seenBy(project)) {
            try {
                files.addAll(in(seen));
            } catch (CoreException e) {
                // A referenced project can be closed at any moment.
                if (seen.equals(project) || seen.isAccessible()) {
                    throw e;
                }
            }
        }
        return files;
    }

    /** The project's own model files. Like the command line, this passes over hidden files and folders. */
    public static List<IFile> in(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        project.accept(resource -> {
            boolean visible = resource.equals(project) || !resource.getName().startsWith(".");
            if (visible && resource instanceof IFile file && hasModelExtension(file.getFullPath())) {
                files.add(file);
            }
            return visible;
        });
        return files;
    }

    /** Most changes are to markers, or to the results of a study. */
    public static boolean areConcernedBy(IResourceDelta delta) {
        boolean changed =
                delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & ~IResourceDelta.MARKERS) != 0;
        return changed && (delta.getResource() instanceof IProject || hasModelExtension(delta.getFullPath()))
                || Stream.of(delta.getAffectedChildren()).anyMatch(ModelFiles::areConcernedBy);
    }
}
