package org.espalier.ui.diagram.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Positions;
import org.espalier.ui.Background;
import org.espalier.ui.diagram.positions.PositionsFile;
import org.espalier.ui.editor.models.EditedText;

/** The positions of an editor's diagrams, kept in step with their file. Only for the UI thread. */
final class HandPositions {
    private final ITextEditor editor;
    private final History history;
    private final Runnable changed;
    private final Consumer<String> complain;
    private final Optional<IFile> model;
    private final Optional<PositionsFile> file;
    private final IResourceChangeListener watcher = this::resourcesChanged;
    private final IPropertyListener saving = (source, property) -> saveWithText();
    private Positions positions = Positions.NONE;
    private Positions stored = Positions.NONE;
    private String fault = "";
    private boolean stopped;

    HandPositions(ITextEditor editor, History history, Runnable changed, Consumer<String> complain) {
        this.editor = editor;
        this.history = history;
        this.changed = changed;
        this.complain = complain;
        this.model = EditedText.of(editor).file();
        this.file = model.map(PositionsFile::beside);
    }

    void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
        editor.addPropertyListener(saving);
        load();
    }

    void stop() {
        stopped = true;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
        editor.removePropertyListener(saving);
        // Whether the new names will be saved or dropped is not known yet.
        if (!positions.equals(stored) && model.filter(IFile::exists).isPresent()) {
            positions = stored.with(positions);
            store();
        }
    }

    Positions all() {
        return positions;
    }

    Map<ItemId, Point> of(Subject subject) {
        return positions.of(subject);
    }

    void change(Subject subject, Map<ItemId, Point> moved) {
        if (!fault.isEmpty() || moved.equals(of(subject))) {
            complain.accept(fault);
            return;
        }

        Move move = new Move(positions, positions.with(subject, moved));
        history.add(move);
        take(move.after);
    }

    /** A new name reaches the file when the text is saved, since until then it may be dropped. */
    void carryOver(Subject old, Subject next, Succession succession) {
        if (!of(old).isEmpty()) {
            Map<ItemId, Point> moved = new HashMap<>();
            of(old).forEach((node, position) -> moved.put(succession.of(node), position));
            positions = positions.with(old, Map.of()).with(next, moved);
            saveWithText();
        }
    }

    private void saveWithText() {
        if (!editor.isDirty() && !positions.equals(stored)) {
            store();
        }
    }

    private void take(Positions next) {
        positions = next;
        store();
        changed.run();
    }

    private void store() {
        stored = positions;
        file.filter(unused -> fault.isEmpty()).ifPresent(own -> own.write(positions));
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (file.filter(own -> own.isChangedByOthersIn(event.getDelta())).isPresent()) {
            Background.onUiThread(this::load);
        }
    }

    private void load() {
        Positions unsaved = positions.equals(stored) ? Positions.NONE : positions;
        try {
            stored = file.isPresent() ? file.get().read() : Positions.NONE;
            fault = "";
        } catch (Positions.UnreadableException | CoreException e) {
            stored = Positions.NONE;
            fault = e.getMessage();
        }
        positions = unsaved.with(stored);
        if (!stopped) {
            complain.accept(fault);
            changed.run();
        }
    }

    private final class Move extends AbstractOperation {
        private final Positions before;
        private final Positions after;

        Move(Positions before, Positions after) {
            super("Move in Diagram");
            this.before = before;
            this.after = after;
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            take(after);
            return Status.OK_STATUS;
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return execute(monitor, info);
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            take(before);
            return Status.OK_STATUS;
        }
    }
}
