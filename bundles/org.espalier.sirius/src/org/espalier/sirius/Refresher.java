package org.espalier.sirius;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.UIJob;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.resource.Shown;
import org.espalier.sirius.resource.TextClock;

/**
 * Refreshes the open diagrams whose texts were changed elsewhere. Sirius would do so in the midst of a reload, and then fail
 * to place the new views, because it rebuilds the editor meanwhile.
 */
public final class Refresher extends UIJob {
    /** Files often change in bursts, and are reloaded one by one. */
    private static final long PAUSE_MILLIS = 200;

    private static final Refresher INSTANCE = new Refresher();

    private Refresher() {
        super("Refreshing diagrams");
        setSystem(true);
    }

    /** Keeps the diagrams as they are until the refresh. */
    public static void holdAndRequest() {
        TextClock.hold(Sirius.isInWorkbench());
        request();
    }

    static void request() {
        if (Sirius.isInWorkbench()) {
            INSTANCE.cancel();
            INSTANCE.schedule(PAUSE_MILLIS);
        }
    }

    @Override
    public IStatus runInUIThread(IProgressMonitor monitor) {
        if (diagramEditors().anyMatch(Sirius::isRebuilding)) {
            schedule(PAUSE_MILLIS);
            return Status.OK_STATUS;
        }
        TextClock.hold(false);
        List<EObject> outdated = diagramEditors()
                .flatMap(editor -> Sirius.diagramOf(editor).stream())
                .filter(Refresher::isOutdated)
                .toList();
        outdated.forEach(diagram -> Commands.change("Refresh", diagram, () -> Sirius.refresh(diagram)));
        return Status.OK_STATUS;
    }

    private static Stream<IEditorPart> diagramEditors() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .filter(reference -> reference.getId().equals(Sirius.DIAGRAM_EDITOR))
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)));
    }

    private static boolean isOutdated(EObject diagram) {
        return diagram.eGet(diagram.eClass().getEStructuralFeature("target")) instanceof Drawing drawing
                && Shown.of(drawing).filter(Shown::isOutdated).isPresent();
    }
}
