package org.espalier.sirius.providers;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.espalier.sirius.handles.ArchitectureDrawing;
import org.espalier.sirius.handles.AtomicDrawing;
import org.espalier.sirius.handles.CoupledDrawing;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.Line;
import org.espalier.sirius.handles.ModelFile;
import org.espalier.sirius.handles.SesDrawing;
import org.espalier.sirius.resource.ModelResource;
import org.espalier.sirius.resource.Shown;

/** Shows handles in the Model Explorer, in wizards and in the Properties view. */
final class HandleProvider extends ReflectiveItemProvider {
    HandleProvider(AdapterFactory factory) {
        super(factory);
    }

    @Override
    public String getText(Object object) {
        Handle handle = (Handle) object;
        return handle instanceof Drawing
                ? handle.getId()
                : Shown.of(handle)
                        .map(shown -> shown.diagram().describe(shown.item()))
                        .orElse(handle.getId());
    }

    /** GMF expects a translation for each name of the metamodel, such as {@code _UI_Phase_type}. */
    @Override
    public String getString(String key) {
        return key.replaceAll("^_UI_|_[a-z]+$", "");
    }

    @Override
    public Object getImage(Object object) {
        return URI.createPlatformPluginURI("org.espalier.ui.editor/icons/" + iconOf((Handle) object) + ".svg", true);
    }

    @Override
    public Collection<?> getChildren(Object object) {
        return object instanceof ModelFile file
                ? ModelResource.of(file).map(ModelResource::drawings).orElse(List.of())
                : List.of();
    }

    @Override
    public boolean hasChildren(Object object) {
        return !getChildren(object).isEmpty();
    }

    @Override
    public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
        return Shown.of((Handle) object).stream()
                .flatMap(shown -> shown.properties().stream())
                .<IItemPropertyDescriptor>map(property -> new TextProperty(adapterFactory, property))
                .toList();
    }

    /** Handles change only through the text, never by a tree's cut, paste or delete. */
    @Override
    public Command createCommand(
            Object object, EditingDomain domain, Class<? extends Command> kind, CommandParameter parameter) {
        return UnexecutableCommand.INSTANCE;
    }

    @Override
    public void notifyChanged(Notification change) {
        fireNotifyChanged(new ViewerNotification(change, change.getNotifier(), true, true));
    }

    private static String iconOf(Handle handle) {
        if (handle instanceof CoupledDrawing || handle instanceof ArchitectureDrawing) {
            return "coupled";
        }
        if (handle instanceof AtomicDrawing) {
            return "atomic";
        }
        if (handle instanceof SesDrawing) {
            return "structure";
        }
        return handle instanceof ModelFile ? "package" : handle instanceof Line ? "coupling" : "component";
    }
}
