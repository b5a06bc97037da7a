package org.espalier.ui.editor.models;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.espalier.ui.Background;

/** Analyses a viewer's text in the background whenever it changes, and shows each result that is still current. */
public final class Follower<T> implements ITextInputListener, IDocumentListener {
    private final ITextViewer viewer;
    private final long pause;
    private final Function<EditedText, Background.Question<T>> question;
    private final Consumer<T> show;
    private final Job job = Job.createSystem("Following a model's text", (ICoreRunnable) monitor -> analyse());
    private final AtomicReference<Request<T>> latest = new AtomicReference<>();

    private record Request<T>(Background.Question<T> question) {}

    /**
     * @param pause the milliseconds to wait for further changes
     * @param question is put on the UI thread, and answered in the background
     */
    public Follower(
            ITextViewer viewer, long pause, Function<EditedText, Background.Question<T>> question, Consumer<T> show) {
        this.viewer = viewer;
        this.pause = pause;
        this.question = question;
        this.show = show;
        job.setPriority(Job.INTERACTIVE);
    }

    public void start() {
        viewer.addTextInputListener(this);
        inputDocumentChanged(null, viewer.getDocument());
    }

    public void stop() {
        viewer.removeTextInputListener(this);
        inputDocumentAboutToBeChanged(viewer.getDocument(), null);
    }

    /** Analyses the text again, as when something else that the result depends on has changed. */
    public void refresh() {
        if (viewer.getDocument() != null) {
            latest.set(new Request<>(question.apply(EditedText.of(viewer.getDocument()))));
            // Waking a sleeping job with a delay starts its wait anew.
            job.wakeUp(pause);
            job.schedule(pause);
        }
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
        latest.set(null);
        job.cancel();
        if (old != null) {
            old.removeDocumentListener(this);
        }
    }

    @Override
    public void inputDocumentChanged(IDocument old, IDocument next) {
        if (next != null) {
            next.addDocumentListener(this);
            refresh();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        refresh();
    }

    private void analyse() {
        Request<T> request = latest.get();
        if (request != null) {
            Background.await(request.question)
                    .ifPresent(result -> Background.onUiThread(() -> {
                        if (latest.get() == request) {
                            show.accept(result);
                        }
                    }));
        }
    }
}
