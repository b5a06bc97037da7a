package org.espalier.ui.editor.assist;

import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.completion.Completion;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.EditedText;

/** Content assist. The generic editor asks for it in the background. */
public final class CompletionProcessor implements IContentAssistProcessor {
    static {
        // Loads the classes while the user still reads, and not when the first list is wanted.
        SourceText sample = new SourceText("sample", "const A = [1].");
        Job.createSystem("Preparing completion", (ICoreRunnable) monitor -> Completion.at(
                        ModelBase.of(List.of(sample)), sample, sample.text().length()))
                .schedule();
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        if (document == null) {
            return new ICompletionProposal[0];
        }
        EditedText text = EditedText.of(document);
        int caret = Math.min(offset, text.text().length());
        return Background.await(() -> text.ask((base, source) -> Completion.at(base, source, caret))).stream()
                .filter(completion -> completion.proposals().size() > 1
                        || !completion.isFinished(completion.replaced().in(text.text())))
                .flatMap(completion ->
                        completion.proposals().stream().map(proposal -> new EditorProposal(proposal, completion)))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
