package org.espalier.ui.team;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;

/** A command on the selected resources, or on the file in the active editor. */
public abstract class ResourceHandler extends AbstractHandler {

    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPart part = HandlerUtil.getActivePartChecked(event);
        Stream<IResource> chosen = part instanceof IEditorPart editor
                ? Stream.of(ResourceUtil.getFile(editor.getEditorInput()))
                : HandlerUtil.getCurrentStructuredSelection(event).stream().map(ResourceUtil::getResource);
        List<IResource> resources = chosen.filter(Objects::nonNull).toList();
        if (!resources.isEmpty()) {
            execute(resources, part.getSite().getPage());
        }
        return null;
    }

    /** There is at least one resource. */
    protected abstract void execute(List<IResource> resources, IWorkbenchPage page);
}
