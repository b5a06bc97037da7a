package org.espalier.ui.editor.assist;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;

/** A quick fix, for a marker or for the list at the caret. It needs no more words than its label. */
interface Resolution extends IMarkerResolution2, ICompletionProposal {
    @Override
    default String getDisplayString() {
        return getLabel();
    }

    @Override
    default String getDescription() {
        return null;
    }

    @Override
    default String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    default Point getSelection(IDocument document) {
        return null;
    }

    @Override
    default IContextInformation getContextInformation() {
        return null;
    }
}
