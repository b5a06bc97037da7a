package org.espalier.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** A project sees the models of the projects that it references, and of those that they reference in turn. */
public final class ProjectReferences {
    private ProjectReferences() {}

    /** The project, and then the open projects that it sees, nearest first. References may form a cycle. */
    public static List<IProject> seenBy(IProject project) {
        List<IProject> seen = new ArrayList<>(List.of(project));
        for (int i = 0; i < seen.size(); i++) {
            for (IProject referenced : referencedBy(seen.get(i))) {
                if (referenced.isAccessible() && !seen.contains(referenced)) {
                    seen.add(referenced);
                }
            }
        }
        return seen;
    }

    /** The project, and then the open projects that see it, or would if it were open. */
    public static List<IProject> seeing(IProject project) {
        List<IProject> seeing = new ArrayList<>(List.of(project));
        for (int i = 0; i < seeing.size(); i++) {
            for (IProject referrer : seeing.get(i).getReferencingProjects()) {
                if (!seeing.contains(referrer)) {
                    seeing.add(referrer);
                }
            }
        }
        return seeing;
    }

    private static List<IProject> referencedBy(IProject project) {
        try {
            return List.of(project.getDescription().getReferencedProjects());
        } catch (CoreException closed) {
            return List.of();
        }
    }
}
