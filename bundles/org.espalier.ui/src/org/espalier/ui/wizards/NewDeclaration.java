package org.espalier.ui.wizards;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.names.Reference;
import org.espalier.model.devs.Direction;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.encoding.Conversion;

/**
 * A declaration for the end of a file, which is created if need be.
 *
 * @param packageName for a file that is new
 */
public record NewDeclaration(
        Template template, String name, Optional<ModelEntry> subject, IFile file, String packageName) {

    /** The text by itself. */
    String preview() {
        return text(subject.map(ModelEntry::name).orElse(""));
    }

    /** Opens the file and adds the declaration, if it may be edited. A file that was there is left unsaved, so that Undo takes it back. */
    public boolean create(IWorkbenchPage page) throws CoreException, BadLocationException {
        boolean fresh = !file.exists();
        if (fresh) {
            Projects.createFile(
                    file,
                    (packageName.isEmpty() ? "" : "package " + packageName + "\n").getBytes(StandardCharsets.UTF_8));
        }
        ITextEditor editor = Adapters.adapt(IDE.openEditor(page, file), ITextEditor.class);
        if (editor == null) {
            throw new CoreException(
                    Status.error("Close the editor of " + file.getName() + ", which does not edit text."));
        }
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        if (!Conversion.allowsEditing(document)) {
            return false;
        }
        String old = document.get();
        Optional<Reference> reference = subject.map(model -> referenceTo(model, old));
        String gap = old.isBlank() ? "" : old.endsWith("\n") ? "\n" : "\n\n";
        String added = (gap + text(reference.map(Reference::name).orElse("")))
                .replace("\n", TextUtilities.getDefaultLineDelimiter(document));

        MultiTextEdit edit = new MultiTextEdit();
        reference
                .flatMap(Reference::importing)
                .ifPresent(line -> edit.addChild(new InsertEdit(line.range().start(), line.text())));
        edit.addChild(new InsertEdit(old.length(), added));
        edit.apply(document);
        editor.selectAndReveal(document.getLength() - added.length() + added.indexOf(' ') + 1, name.length());
        if (fresh) {
            editor.doSave(new NullProgressMonitor());
        }
        return true;
    }

    /** An import goes only into text that parses. */
    private static Reference referenceTo(ModelEntry model, String text) {
        ParsedText parsed = ParsedText.of(text);
        return parsed.hasSyntaxErrors()
                ? new Reference(model.qualifiedName(), Optional.empty())
                : Reference.to(model.packageName(), model.name(), text, parsed);
    }

    private String text(String subjectName) {
        return template.text(
                name,
                subjectName,
                subject.flatMap(model -> model.ports(Direction.OUTPUT).stream().findFirst())
                        .map(ModelEntry.PortEntry::name));
    }
}
