package org.espalier.ui.editor.models;

import java.util.function.BiConsumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Range;
import org.espalier.ui.Background;
import org.espalier.ui.workspace.ModelFiles;

/** Tells the editors of models from the generic editor's others, also for plugin.xml, and speaks to their user. */
public final class ModelEditors extends PropertyTester {
    public static final String EDITOR_ID = "org.eclipse.ui.genericeditor.GenericEditor";

    @Override
    public boolean test(Object part, String property, Object[] arguments, Object expected) {
        return part instanceof ITextEditor editor && isModelEditor(editor);
    }

    public static boolean isModelEditor(ITextEditor editor) {
        return editor.getEditorInput() != null
                && ModelFiles.hasModelExtension(
                        IPath.forPosix(editor.getEditorInput().getName()));
    }

    public static ITextEditor of(ExecutionEvent event) throws ExecutionException {
        return (ITextEditor) HandlerUtil.getActivePartChecked(event);
    }

    public static Range selection(ITextEditor editor) {
        ITextSelection selection =
                (ITextSelection) editor.getSelectionProvider().getSelection();
        return new Range(selection.getOffset(), selection.getOffset() + selection.getLength());
    }

    /** Says in the status line why a command did nothing. */
    public static void complain(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }

    /** Finds in the background what the name at an offset stands for, and uses that if the editor is still open. */
    public static void withSymbolAt(ITextEditor editor, int offset, BiConsumer<EditedText, Symbol> use) {
        EditedText text = EditedText.of(editor);
        Background.ask(
                "Finding a declaration", () -> text.ask((base, source) -> Symbol.at(base, source, offset)), found -> {
                    if (editor.getDocumentProvider() != null) {
                        found.ifPresentOrElse(
                                symbol -> use.accept(text, symbol),
                                () -> complain(editor, "There is no known name here."));
                    }
                });
    }
}
