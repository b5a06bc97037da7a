package org.espalier.ui.editor.models;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.ui.workspace.ProjectReferences;
import org.espalier.ui.workspace.ProjectSources;

/** A symbol and the file that declares it; no file for a built-in one. */
public record WorkspaceSymbol(Symbol symbol, Optional<IFile> file) {
    /** The projects in which it can be used. */
    public List<IProject> projects() {
        List<IProject> all = file.map(own -> ProjectReferences.seeing(own.getProject()))
                .orElseGet(
                        () -> List.of(ResourcesPlugin.getWorkspace().getRoot().getProjects()));
        return all.stream().filter(IProject::isAccessible).toList();
    }

    /** The symbol as a project's model base knows it. */
    public Symbol in(IProject project) {
        return file.map(own -> symbol.in(ProjectSources.nameOf(own, project))).orElse(symbol);
    }
}
