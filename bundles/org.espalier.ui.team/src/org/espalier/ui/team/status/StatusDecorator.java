package org.espalier.ui.team.status;

import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.PlatformUI;
import org.espalier.interchange.git.FileState;
import org.espalier.ui.Background;
import org.espalier.ui.Icons;

/** Puts {@code >} before what differs from the last commit, a sign on its icon, and the branch after a project. */
public final class StatusDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
    private static final String ID = "org.espalier.ui.team.status";

    private static final Map<FileState, ImageDescriptor> SIGNS = Map.of(
            FileState.ADDED, Icons.of(StatusDecorator.class, "state-added"),
            FileState.UNTRACKED, Icons.of(StatusDecorator.class, "state-untracked"),
            FileState.CONFLICTING, Icons.of(StatusDecorator.class, "state-conflicting"),
            FileState.IGNORED, Icons.of(StatusDecorator.class, "state-ignored"));

    private final StatusCache cache = new StatusCache(this::announceChange);

    public StatusDecorator() {
        cache.connect();
    }

    /** For after a change that the workspace does not see, such as a commit. */
    public static void refresh() {
        if (PlatformUI.getWorkbench().getDecoratorManager().getBaseLabelProvider(ID)
                instanceof StatusDecorator decorator) {
            decorator.cache.invalidateAll();
        }
    }

    @Override
    public void decorate(Object element, IDecoration decoration) {
        IResource resource = Adapters.adapt(element, IResource.class);
        boolean egitDecorates = Platform.getBundle("org.eclipse.egit.ui") != null;
        if (egitDecorates || resource == null || resource.getProject() == null || !resource.isAccessible()) {
            return;
        }
        cache.of(resource.getProject()).ifPresent(status -> {
            FileState state = status.stateOf(resource);
            if (state != FileState.UNCHANGED && state != FileState.IGNORED) {
                decoration.addPrefix("> ");
            }
            if (SIGNS.containsKey(state)) {
                decoration.addOverlay(SIGNS.get(state));
            }
            if (resource instanceof IProject) {
                decoration.addSuffix(
                        " [" + status.tree().branch() + (status.tree().merging() ? ", merging]" : "]"));
            }
        });
    }

    private void announceChange() {
        Background.onUiThread(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this)));
    }

    @Override
    public void dispose() {
        cache.disconnect();
        super.dispose();
    }
}
