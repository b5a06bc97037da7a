package org.espalier.ui.debug.launcher;

import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;

/**
 * Run As and Debug As, which share their configurations: on a file, what it declares; in an editor, the declaration under
 * the caret; on a folder, its tests.
 */
public final class RunShortcut implements ILaunchShortcut2 {
    @Override
    public void launch(ISelection selection, String mode) {
        IResource resource = getLaunchableResource(selection);
        if (resource instanceof IFile file) {
            Launcher.launch(file, OptionalInt.empty(), Mode.named(mode));
        } else if (resource != null) {
            Launcher.launch(Choice.testsIn(resource), Mode.RUN);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        ISelectionProvider provider = editor.getSite().getSelectionProvider();
        if (getLaunchableResource(editor) instanceof IFile file) {
            Launcher.launch(
                    file,
                    provider != null && provider.getSelection() instanceof ITextSelection caret
                            ? OptionalInt.of(caret.getOffset())
                            : OptionalInt.empty(),
                    Mode.named(mode));
        }
    }

    @Override
    public IResource getLaunchableResource(ISelection selection) {
        return selection instanceof IStructuredSelection structured
                ? Adapters.adapt(structured.getFirstElement(), IResource.class)
                : null;
    }

    @Override
    public IResource getLaunchableResource(IEditorPart editor) {
        return Adapters.adapt(editor.getEditorInput(), IResource.class);
    }

    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
        return new ILaunchConfiguration[0];
    }

    /** None, so that the Run button comes here too, and heeds the caret. */
    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
        return new ILaunchConfiguration[0];
    }
}
