package org.espalier.ui.editor.assist;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.text.edits.TextEdit;
import org.espalier.lang.ide.completion.Completion;
import org.espalier.lang.ide.completion.Proposal;
import org.espalier.lang.ide.completion.Snippet;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.ui.editor.editing.Blanks;
import org.espalier.ui.editor.editing.Edits;
import org.espalier.ui.editor.models.KindIcons;
import org.espalier.ui.encoding.Conversion;

/** A proposal in the list. Its fields are filled in linked mode, where Tab leads from one to the next. */
final class EditorProposal
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension6 {
    private static final IInformationControlCreator READS_HTML = parent -> new DefaultInformationControl(parent, false);

    private final Proposal proposal;
    private final Completion completion;
    private final int start;
    private Point selection;

    EditorProposal(Proposal proposal, Completion completion) {
        this.proposal = proposal;
        this.completion = completion;
        start = completion.replaced().start();
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            String typed = document.get(start, offset - start);
            // The list opens by itself while a word is typed, and must be out of the way of the Enter that follows it.
            boolean finished = offset != completion.replaced().end() && completion.isFinished(typed);
            return !finished && Proposal.matches(proposal.label(), typed);
        } catch (BadLocationException caretBeforeWord) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        if (!Conversion.allowsEditing(viewer.getDocument())) {
            return;
        }
        Snippet snippet = proposal.snippet();
        String text = viewer.getDocument().get();
        if (proposal.addedImport().isEmpty() && snippet.text().equals(text.substring(start, offset))) {
            // The word was there already, so Enter was meant for the text.
            snippet = Snippet.plain(snippet.text() + Lines.ending(text) + Lines.indentation(text, offset));
        }
        List<Edit> imports = proposal.addedImport().stream().toList();
        List<Edit> edits = new ArrayList<>(imports);
        edits.add(new Edit(new Range(start, offset), snippet.text()));
        int origin = Edit.moved(start, imports);
        try {
            Edits.toTextEdit(edits).apply(viewer.getDocument(), TextEdit.NONE);
            Range first = snippet.fields().stream().findFirst().orElse(Range.at(snippet.caret()));
            selection = new Point(origin + first.start(), first.length());
            if (!snippet.fields().isEmpty()) {
                Blanks.offer(
                        viewer,
                        snippet.fields().stream()
                                .map(field -> new Range(origin + field.start(), origin + field.end()))
                                .toList(),
                        origin + snippet.caret());
            }
        } catch (BadLocationException e) {
            ILog.get().error("Cannot insert a proposal", e);
        }
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("a proposal needs its viewer");
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label()).append(proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage() {
        return KindIcons.of(proposal.kind());
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.description().map(DescriptionHtml::of).orElse(null);
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return READS_HTML;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int offset) {
        return proposal.label();
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int offset) {
        return start;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
