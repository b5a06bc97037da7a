package org.espalier.ui.editor.problems;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.espalier.lang.base.Problem;

/** Shows problems as markers, which the editor, its rulers and the Problems view all follow. */
public final class ProblemMarkers {
    public static final String TYPE = "org.espalier.ui.editor.problem";

    private ProblemMarkers() {}

    static void replace(IProject project, Map<IFile, List<Problem>> problems) throws CoreException {
        project.deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
        for (Map.Entry<IFile, List<Problem>> entry : problems.entrySet()) {
            if (entry.getKey().exists()) {
                for (Problem problem : entry.getValue()) {
                    create(entry.getKey(), problem);
                }
            }
        }
    }

    private static void create(IFile file, Problem problem) throws CoreException {
        int severity = switch (problem.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
        };
        file.createMarker(
                TYPE,
                Map.of(
                        IMarker.SEVERITY, severity,
                        IMarker.MESSAGE, problem.message(),
                        IMarker.LINE_NUMBER, problem.line(),
                        IMarker.CHAR_START, problem.offset(),
                        IMarker.CHAR_END, problem.offset() + problem.length()));
    }
}
