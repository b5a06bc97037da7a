package org.espalier.ui.editor.rename;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.espalier.lang.ide.names.Renaming;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Edit;
import org.espalier.ui.editor.editing.FileChanges;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ProjectModels;
import org.espalier.ui.editor.models.WorkspaceSymbol;
import org.espalier.ui.workspace.ProjectSources;

/** Renames a symbol in all projects that can see it. The platform adds the preview, and one undo for all files. */
public final class RenameRefactoring extends Refactoring {
    private final EditedText origin;
    private final WorkspaceSymbol renamed;
    private final Map<IFile, SortedSet<Edit>> editsByFile = new LinkedHashMap<>();
    private final List<Edit> editsOutsideProjects = new ArrayList<>();
    private String newName = "";

    public RenameRefactoring(EditedText origin, Symbol symbol) {
        this.origin = origin;
        renamed = new WorkspaceSymbol(symbol, origin.fileNamed(symbol.place().source()));
    }

    Symbol symbol() {
        return renamed.symbol();
    }

    public void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename '" + symbol().name() + "' to '" + newName + "'";
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        editsByFile.clear();
        editsOutsideProjects.clear();
        RefactoringStatus status = new RefactoringStatus();
        if (!origin.isCurrent()) {
            status.addFatalError("The text has changed meanwhile.");
        } else if (renamed.file().isEmpty()) {
            Renaming renaming = origin.ask((base, source) -> Renaming.of(base, symbol(), newName));
            renaming.objection().ifPresent(status::addFatalError);
            renaming.edits().values().forEach(editsOutsideProjects::addAll);
        } else {
            List<IProject> projects = renamed.projects();
            SubMonitor progress = SubMonitor.convert(monitor, projects.size());
            for (int i = 0; i < projects.size() && status.isOK(); i++) {
                progress.split(1);
                renameIn(projects.get(i)).ifPresent(status::addFatalError);
            }
        }
        return status;
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        CompositeChange all = FileChanges.of(getName(), editsByFile);
        if (!editsOutsideProjects.isEmpty()) {
            all.add(FileChanges.withEdits(new DocumentChange(getName(), origin.document()), editsOutsideProjects));
        }
        return all;
    }

    private Optional<String> renameIn(IProject project) throws CoreException {
        Renaming renaming = ProjectModels.of(project).ask(base -> Renaming.of(base, renamed.in(project), newName));
        renaming.edits()
                .forEach((source, edits) -> editsByFile
                        .computeIfAbsent(
                                ProjectSources.fileNamed(source.name(), project),
                                unused -> new TreeSet<>(Comparator.comparingInt(
                                        edit -> edit.range().start())))
                        .addAll(edits));
        return renaming.objection();
    }
}
