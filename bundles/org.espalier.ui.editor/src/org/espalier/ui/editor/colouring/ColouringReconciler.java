package org.espalier.ui.editor.colouring;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.ui.PlatformUI;

/** Gives the generic editor its colours, and renews them when the theme or the user changes one. */
public final class ColouringReconciler extends PresentationReconciler {
    private BackgroundColourer colourer;
    private IPropertyChangeListener themeListener;

    @Override
    public void install(ITextViewer viewer) {
        colourer = new BackgroundColourer(viewer);
        setDamager(colourer, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(colourer, IDocument.DEFAULT_CONTENT_TYPE);
        themeListener = event -> {
            if (Palette.defines(event.getProperty())) {
                viewer.invalidateTextPresentation();
            }
        };
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
        super.install(viewer);
        colourer.start();
    }

    @Override
    public void uninstall() {
        super.uninstall();
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
        colourer.stop();
    }
}
