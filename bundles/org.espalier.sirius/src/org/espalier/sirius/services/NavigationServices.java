package org.espalier.sirius.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.Origin;
import org.espalier.lang.ide.text.Place;
import org.espalier.sirius.handles.ArchitectureDrawing;
import org.espalier.sirius.handles.AtomicDrawing;
import org.espalier.sirius.handles.CoupledDrawing;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.SesDrawing;
import org.espalier.sirius.handles.Shape;
import org.espalier.sirius.resource.ModelResource;
import org.espalier.sirius.resource.Shown;
import org.espalier.ui.editor.navigation.Opening;

/** Leads from a shape to another diagram, or to its text. */
public final class NavigationServices {
    /** The drawing of a component's model, of an entity's, or of an aspect; if there is one. */
    public List<Handle> inside(Shape shape) {
        return Shown.of(shape).stream()
                .flatMap(shown -> ((Node) shown.item())
                        .inside().stream()
                                .flatMap(subject -> shown.resource().seen(subject.source()).drawings().stream()
                                        .filter(drawing -> drawing.getId().equals(subject.name()))))
                .toList();
    }

    /** The same for a tool, which may make a diagram of it. Sirius makes those only for files of the session. */
    public List<Handle> enter(Shape shape) {
        List<Handle> inside = inside(shape);
        inside.forEach(drawing -> ModelResource.of(shape)
                .orElseThrow()
                .addToSession(ModelResource.of(drawing).orElseThrow()));
        return inside;
    }

    /** Sirius would make a diagram of any kind for any drawing. */
    public boolean isCoupled(Handle drawing) {
        return drawing instanceof CoupledDrawing;
    }

    public boolean isAtomic(Handle drawing) {
        return drawing instanceof AtomicDrawing;
    }

    public boolean isSes(Handle drawing) {
        return drawing instanceof SesDrawing;
    }

    public boolean isArchitecture(Handle drawing) {
        return drawing instanceof ArchitectureDrawing;
    }

    public Handle showInText(Handle handle) {
        Shown.of(handle).ifPresent(shown -> {
            Origin origin = shown.item().origin();
            Optional<IFile> file = shown.resource().seen(origin.source()).file();
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
            Opening.show(page, file, new Place(origin.source(), origin.range()));
        });
        return handle;
    }
}
