package org.espalier.ui.team.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.contentmergeviewer.TextMergeViewer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.espalier.interchange.diff.Change;
import org.espalier.ui.encoding.DoubtGuard;
import org.espalier.ui.workspace.ModelFiles;

/** The text diff of models, in the editor's colours. It shows the change that is selected above it. */
public final class ModelTextsViewer extends TextMergeViewer {
    /** The two viewers of a comparison know nothing of each other, but they share its configuration. */
    private static final String REVEALED = ModelTextsViewer.class.getName() + ".revealed";

    /** Without an initializer, because the superclass's constructor fills it. */
    private Set<TextViewer> sides;

    private record Revealed(List<Place> places) {}

    /** Makes the viewer for Compare's extension point. */
    public static final class Creator implements IViewerCreator {
        @Override
        public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
            return new ModelTextsViewer(parent, configuration);
        }
    }

    private ModelTextsViewer(Composite parent, CompareConfiguration configuration) {
        super(parent, configuration);
    }

    static void reveal(CompareConfiguration configuration, List<Place> places) {
        configuration.setProperty(REVEALED, new Revealed(places));
    }

    @Override
    public String getTitle() {
        return "Model Text";
    }

    @Override
    protected void configureTextViewer(TextViewer viewer) {
        sides = Objects.requireNonNullElseGet(sides, HashSet::new);
        if (sides.add(viewer) && viewer instanceof ISourceViewer source) {
            // GTK paints the overlay of a hidden scroll bar over the first lines.
            viewer.getTextWidget().setScrollbarsMode(SWT.NONE);
            source.configure(new SourceViewerConfiguration() {
                @Override
                public IPresentationReconciler getPresentationReconciler(ISourceViewer unused) {
                    return editorsColouring().orElseGet(() -> super.getPresentationReconciler(source));
                }

                @Override
                public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer unused, String contentType) {
                    return new IAutoEditStrategy[] {new DefaultIndentLineAutoEditStrategy(), new DoubtGuard()};
                }
            });
        }
    }

    @Override
    protected void handlePropertyChangeEvent(PropertyChangeEvent event) {
        if (event.getNewValue() instanceof Revealed revealed) {
            sides.forEach(side -> side.setSelectedRange(side.getSelectedRange().x, 0));
            revealed.places().forEach(this::select);
        } else {
            super.handlePropertyChangeEvent(event);
        }
    }

    private void select(Place place) {
        IDocument document = CompareUI.getDocument(place.side());
        Change.Span span = place.span();
        for (TextViewer side : sides) {
            if (document != null
                    && side.getDocument() == document
                    && span.offset() + span.length() <= document.getLength()) {
                side.setSelectedRange(span.offset(), span.length());
                side.revealRange(span.offset(), span.length());
            }
        }
    }

    private static Optional<IPresentationReconciler> editorsColouring() {
        for (IConfigurationElement extension : Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.eclipse.ui.genericeditor.presentationReconcilers")) {
            if (ModelFiles.CONTENT_TYPE.equals(extension.getAttribute("contentType"))) {
                try {
                    return Optional.of((IPresentationReconciler) extension.createExecutableExtension("class"));
                } catch (CoreException e) {
                    ILog.get().log(e.getStatus());
                }
            }
        }
        return Optional.empty();
    }
}
