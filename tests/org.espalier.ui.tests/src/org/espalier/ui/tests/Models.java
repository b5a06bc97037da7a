package org.espalier.ui.tests;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Creates, opens and edits model files. */
final class Models {
    /** A name with a space, as users' have. */
    static final String PROJECT = "my models";

    private Models() {}

    static IFile create(String name, String text) throws CoreException {
        return create(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static IFile create(String name, byte[] content) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        if (!project.exists()) {
            project.create(null);
            project.open(null);
        }
        IFile file = project.getFile(name);
        file.create(content, false, false, null);
        return file;
    }

    static ITextEditor open(IFile file) throws CoreException {
        return (ITextEditor) IDE.openEditor(Workbench.page(), file);
    }

    static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Replaces the first occurrence, without saving. */
    static void edit(ITextEditor editor, String old, String replacement) throws BadLocationException {
        IDocument document = document(editor);
        document.replace(document.get().indexOf(old), old.length(), replacement);
    }
}
