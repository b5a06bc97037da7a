package org.espalier.ui.editor.problems;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.espalier.lang.base.Problem;
import org.espalier.lang.ide.checking.Finding;

/** Shows problems as markers, which the editor, its rulers and the Problems view all follow. */
public final class ProblemMarkers {
    public static final String TYPE = "org.espalier.ui.editor.problem";

    /** The attribute that says whether to look for quick fixes. */
    public static final String FIXABLE = "fixable";

    private static final QualifiedName SHOWN = new QualifiedName(TYPE, "shown");

    private final Map<IResource, List<IMarker>> byFile;

    private ProblemMarkers(Map<IResource, List<IMarker>> byFile) {
        this.byFile = byFile;
    }

    /** Removes the markers of all but the given files: a file takes its markers along when it is renamed or hidden. */
    static ProblemMarkers of(IProject project, List<IFile> files) throws CoreException {
        Map<IResource, List<IMarker>> byFile = Arrays.stream(project.findMarkers(TYPE, false, IResource.DEPTH_INFINITE))
                .collect(Collectors.groupingBy(IMarker::getResource));
        Set<IResource> strays = new HashSet<>(byFile.keySet());
        files.forEach(strays::remove);
        for (IResource stray : strays) {
            project.getWorkspace().deleteMarkers(byFile.get(stray).toArray(IMarker[]::new));
        }
        return new ProblemMarkers(byFile);
    }

    /** Equal findings of a new check still make new markers, because an edit may have moved or erased the underlines. */
    void show(IFile file, List<Finding> findings) throws CoreException {
        int present = byFile.getOrDefault(file, List.of()).size();
        if (present == 0 && findings.isEmpty()) {
            return;
        }
        try {
            if (present != findings.size() || file.getSessionProperty(SHOWN) != findings) {
                file.getWorkspace().run(monitor -> replace(file, findings), null, IWorkspace.AVOID_UPDATE, null);
            }
        } catch (CoreException e) {
            if (file.exists()) {
                throw e;
            }
        }
    }

    private static void replace(IFile file, List<Finding> findings) throws CoreException {
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (Finding finding : findings) {
            Problem problem = finding.problem();
            file.createMarker(
                    TYPE,
                    Map.of(
                            IMarker.SEVERITY,
                            problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.MESSAGE,
                            problem.message(),
                            IMarker.LINE_NUMBER,
                            problem.line(),
                            IMarker.CHAR_START,
                            finding.range().start(),
                            IMarker.CHAR_END,
                            finding.range().end(),
                            FIXABLE,
                            finding.fixable()));
        }
        file.setSessionProperty(SHOWN, findings);
    }
}
