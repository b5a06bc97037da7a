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
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ParticipantManager;
import org.eclipse.ltk.core.refactoring.participants.RefactoringParticipant;
import org.eclipse.ltk.core.refactoring.participants.RenameArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameProcessor;
import org.eclipse.ltk.core.refactoring.participants.SharableParticipants;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Renaming;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Edit;
import org.espalier.ui.editor.editing.FileChanges;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ProjectModels;
import org.espalier.ui.editor.models.WorkspaceSymbol;
import org.espalier.ui.encoding.Doubt;
import org.espalier.ui.workspace.ProjectSources;

/** Renames a symbol in all projects that can see it. The platform adds the preview, and one undo for all files. Participants get this as their element. */
public final class SymbolRenamer extends RenameProcessor {
    private final EditedText origin;
    private final WorkspaceSymbol renamed;
    private final Map<IFile, SortedSet<Edit>> editsByFile = new LinkedHashMap<>();
    private final List<Edit> editsOutsideProjects = new ArrayList<>();
    private String newName = "";

    public SymbolRenamer(EditedText origin, Symbol symbol) {
        this.origin = origin;
        renamed = new WorkspaceSymbol(symbol, origin.fileNamed(symbol.place().source()));
    }

    public Symbol symbol() {
        return renamed.symbol();
    }

    public void setNewName(String name) {
        newName = name;
    }

    /** The projects in which the symbol can be used. */
    public List<IProject> projects() {
        return renamed.file().isPresent() ? renamed.projects() : List.of();
    }

    /** A project's texts as they will be. Only once the conditions have been checked. */
    public ProjectModels resultIn(IProject project) throws CoreException {
        ProjectModels models = ProjectModels.of(project);
        for (Map.Entry<IFile, SortedSet<Edit>> edits : editsByFile.entrySet()) {
            SourceText source = models.byFile().get(edits.getKey());
            if (source != null) {
                models = models.with(edits.getKey(), Edit.apply(List.copyOf(edits.getValue()), source.text()));
            }
        }
        return models;
    }

    @Override
    public Object[] getElements() {
        return new Object[] {this};
    }

    @Override
    public String getIdentifier() {
        return SymbolRenamer.class.getName();
    }

    @Override
    public boolean isApplicable() {
        return true;
    }

    @Override
    public RefactoringParticipant[] loadParticipants(RefactoringStatus status, SharableParticipants shared) {
        return ParticipantManager.loadRenameParticipants(
                status, this, this, new RenameArguments(newName, true), new String[0], shared);
    }

    @Override
    public String getProcessorName() {
        return "Rename '" + symbol().name() + "' to '" + newName + "'";
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor, CheckConditionsContext context)
            throws CoreException {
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
            List<IProject> projects = projects();
            SubMonitor progress = SubMonitor.convert(monitor, projects.size());
            for (int i = 0; i < projects.size() && status.isOK(); i++) {
                progress.split(1);
                renameIn(projects.get(i)).ifPresent(status::addFatalError);
            }
        }
        Doubt.objectionTo(editsByFile.keySet()).ifPresent(status::addFatalError);
        return status;
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        CompositeChange all = FileChanges.of(getProcessorName(), editsByFile);
        if (!editsOutsideProjects.isEmpty()) {
            all.add(FileChanges.withEdits(
                    new DocumentChange(getProcessorName(), origin.document()), editsOutsideProjects));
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
