package org.espalier.ui.editor.colouring;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.espalier.lang.ide.colouring.Colouring;
import org.espalier.lang.ide.colouring.Span;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.Follower;

/** Paints from the latest colouring, and has a job compute the next, so that typing never waits for the parser. */
final class BackgroundColourer implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    /** Just long enough for completion, which a keystroke also starts, to go first. */
    private static final long PAUSE_MILLISECONDS = 40;

    private final ITextViewer viewer;
    private final Follower<Colouring> follower;

    private IDocument document;
    private boolean sketched;
    private Colouring colouring = Colouring.NONE;

    BackgroundColourer(ITextViewer viewer) {
        this.viewer = viewer;
        follower = new Follower<>(viewer, PAUSE_MILLISECONDS, this::question, this::show);
    }

    void start() {
        follower.start();
        // What names stand for may have changed in another editor.
        viewer.getTextWidget().addListener(SWT.FocusIn, event -> follower.refresh());
    }

    void stop() {
        follower.stop();
        setDocument(null);
    }

    @Override
    public void setDocument(IDocument next) {
        if (next == document) {
            return;
        }
        if (document != null) {
            document.removePrenotifiedDocumentListener(this);
        }
        document = next;
        sketched = false;
        colouring = Colouring.NONE;
        if (next != null) {
            // Ahead of the viewer, which paints as soon as it hears of a change.
            next.addPrenotifiedDocumentListener(this);
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        colouring = colouring.afterEdit(event.getOffset(), event.getLength(), insertedLength(event));
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(event.getOffset(), insertedLength(event));
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int position = damage.getOffset();
        int end = position + damage.getLength();
        for (Span span : colouring.within(position, end)) {
            addPlain(presentation, position, span.start());
            presentation.addStyleRange(Palette.paint(span));
            position = span.end();
        }
        addPlain(presentation, position, end);
    }

    private static void addPlain(TextPresentation presentation, int start, int end) {
        if (start < end) {
            presentation.addStyleRange(new StyleRange(start, end - start, null, null));
        }
    }

    private static int insertedLength(DocumentEvent event) {
        return event.getText() == null ? 0 : event.getText().length();
    }

    /** A new text is first coloured by itself, since its model base may take seconds to load. */
    private Background.Question<Colouring> question(EditedText edited) {
        return sketched ? () -> edited.ask(Colouring::of) : () -> Colouring.of(edited.text());
    }

    private void show(Colouring parsed) {
        if (!parsed.equals(colouring)) {
            colouring = parsed;
            viewer.invalidateTextPresentation();
        }
        if (!sketched) {
            sketched = true;
            follower.refresh();
        }
    }
}
