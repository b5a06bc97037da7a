package org.espalier.ui.editor.models;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.checking.Finding;
import org.espalier.lang.ide.checking.LiveModelBase;
import org.espalier.ui.workspace.Buffers;
import org.espalier.ui.workspace.ModelFiles;
import org.espalier.ui.workspace.ProjectSources;

/**
 * The text of a document at one moment, to ask questions about in the background. It belongs to its project's model base,
 * or is a built-in file, or else stands alone.
 */
public record EditedText(IDocument document, String text, Optional<IFile> file) {
    private static final Map<IDocument, LiveModelBase> ALONE = Collections.synchronizedMap(new WeakHashMap<>());

    public static EditedText of(IDocument document) {

        return new EditedText(document, document.get(), Buffers.of(document).flatMap(EditedText::fileOf));
    }

    public static EditedText of(ITextEditor editor) {
        return of(editor.getDocumentProvider().getDocument(editor.getEditorInput()));
    }

    /** The file that a buffer holds, if it is a part of a project's model base. */
    public static Optional<IFile> fileOf(IFileBuffer buffer) {
        return Buffers.fileOf(buffer).filter(ModelFiles::isModel);
    }

    /** Whether the document still has this text. */
    public boolean isCurrent() {
        return text.equals(document.get());
    }

    /** Not for the UI thread. The answer must hold no element of the model. */
    public <T> T ask(BiFunction<ModelBase, SourceText, T> question) throws CoreException {
        try {
            if (file.isPresent()) {
                ProjectModels read = ProjectModels.of(file.get().getProject());
                if (read.byFile().containsKey(file.get())) {
                    ProjectModels models = read.with(file.get(), text);
                    return models.ask(
                            base -> question.apply(base, models.byFile().get(file.get())));
                }
            }
        } catch (CoreException e) {
            // The project can be closed or deleted at any moment.
            if (file.orElseThrow().isAccessible()) {
                throw e;
            }
        }
        Optional<SourceText> builtIn = builtIn();
        SourceText source = builtIn.orElseGet(this::alone);
        return ownBase().ask(builtIn.isPresent() ? List.of() : List.of(source), base -> question.apply(base, source));
    }

    /** The problems of the text by itself. */
    public List<Finding> checkAlone() {
        return ownBase().check(List.of(alone()), alone());
    }

    /** The file that a source name in an answer stands for; empty for a built-in one, or a text that stands alone. */
    public Optional<IFile> fileNamed(String sourceName) {
        return file.filter(own -> BuiltInSources.named(sourceName).isEmpty())
                .map(own -> ProjectSources.fileNamed(sourceName, own.getProject()));
    }

    private Optional<SourceText> builtIn() {
        return BuiltInSources.all().stream()
                .filter(source -> source.text().equals(text))
                .findFirst();
    }

    /** The text as a model base by itself has it. */
    public SourceText alone() {
        return new SourceText("this file", text);
    }

    private LiveModelBase ownBase() {
        return ALONE.computeIfAbsent(document, unused -> new LiveModelBase());
    }
}
