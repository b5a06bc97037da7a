package org.espalier.ui.editor.colouring;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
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
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.espalier.lang.ide.colouring.Colouring;
import org.espalier.lang.ide.colouring.Span;

/** Paints from the latest colouring, and has a job compute the next, so that typing never waits for the parser. */
final class BackgroundColourer implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private final ITextViewer viewer;
    private final Display display;
    private final Job parser = Job.createSystem("Colouring a model", (ICoreRunnable) monitor -> parse());

    private IDocument document;
    private Colouring colouring = Colouring.NONE;
    private volatile String latestText = "";

    BackgroundColourer(ITextViewer viewer) {
        this.viewer = viewer;
        display = viewer.getTextWidget().getDisplay();
        parser.setPriority(Job.INTERACTIVE);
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
        colouring = Colouring.NONE;
        if (next != null) {
            // Ahead of the viewer, which paints as soon as it hears of a change.
            next.addPrenotifiedDocumentListener(this);
            scheduleParse();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        colouring = colouring.afterEdit(event.getOffset(), event.getLength(), insertedLength(event));
        scheduleParse();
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

    private void scheduleParse() {
        latestText = document.get();
        parser.schedule();
    }

    private void parse() {
        String text = latestText;
        Colouring parsed = Colouring.of(text);
        if (!display.isDisposed()) {
            display.asyncExec(() -> show(text, parsed));
        }
    }

    private void show(String text, Colouring parsed) {
        if (document != null && text.equals(latestText) && !parsed.equals(colouring)) {
            colouring = parsed;
            viewer.invalidateTextPresentation();
        }
    }
}
