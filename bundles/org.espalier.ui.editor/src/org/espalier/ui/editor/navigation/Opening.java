package org.espalier.ui.editor.navigation;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Place;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ModelEditors;

/** Opens the text editor of a source. */
public final class Opening {
    private Opening() {}

    /** Selects a place in a file, or else in the library or the prelude. */
    public static void show(IWorkbenchPage page, Optional<IFile> file, Place place) {
        inputFor(file, place.source()).flatMap(input -> open(page, input)).ifPresent(editor -> select(editor, place));
    }

    /** The input for a file of the workspace, or else for a built-in source. */
    public static Optional<IEditorInput> inputFor(Optional<IFile> file, String sourceName) {
        return file.<IEditorInput>map(FileEditorInput::new)
                .or(() -> BuiltInSources.named(sourceName).map(BuiltInInput::new));
    }

    static void show(IWorkbenchPage page, EditedText origin, Place place) {
        editorOf(page, origin, place.source()).ifPresent(editor -> select(editor, place));
    }

    /** The editor of a source that an answer about a text has named. */
    public static Optional<ITextEditor> editorOf(IWorkbenchPage page, EditedText origin, String sourceName) {
        Optional<IFile> file = origin.fileNamed(sourceName);
        Optional<SourceText> builtIn = BuiltInSources.named(sourceName);
        if (builtIn.isPresent()) {
            return open(page, new BuiltInInput(builtIn.get()));
        }
        if (file.isPresent() && !file.equals(origin.file())) {
            return open(page, file.get());
        }
        if (page.getActiveEditor() instanceof ITextEditor active
                && EditedText.of(active).document() == origin.document()) {
            return Optional.of(active);
        }
        return file.flatMap(own -> open(page, own));
    }

    static Optional<ITextEditor> open(IWorkbenchPage page, IFile file) {
        return open(page, new FileEditorInput(file));
    }

    private static Optional<ITextEditor> open(IWorkbenchPage page, IEditorInput input) {
        try {
            // The file may be open in another kind of editor too.
            IEditorPart editor = page.openEditor(
                    input, ModelEditors.EDITOR_ID, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
            return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
        } catch (PartInitException e) {
            ErrorDialog.openError(
                    page.getWorkbenchWindow().getShell(), "Cannot Open " + input.getName(), null, e.getStatus());
            return Optional.empty();
        }
    }

    private static void select(ITextEditor editor, Place place) {
        editor.selectAndReveal(place.range().start(), place.range().length());
    }
}
