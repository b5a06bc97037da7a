package org.espalier.ui.debugger.launching;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.ide.launching.Launchable;
import org.espalier.ui.Failures;
import org.espalier.ui.debug.launcher.Configurations;
import org.espalier.ui.debug.launcher.Sources;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.editor.models.Background;

/** Debug As: the model under the caret, or else the file's root. It shares its configuration with Run As. */
public final class DebugShortcut implements ILaunchShortcut {
    private static final String TITLE = "Debug";

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection chosen
                && Adapters.adapt(chosen.getFirstElement(), IResource.class) instanceof IFile file) {
            launch(file, -1);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        if (Adapters.adapt(editor.getEditorInput(), IResource.class) instanceof IFile file) {
            launch(
                    file,
                    editor instanceof ITextEditor text
                                    && text.getSelectionProvider().getSelection() instanceof ITextSelection caret
                            ? caret.getOffset()
                            : -1);
        }
    }

    private static void launch(IFile file, int caret) {
        Background.ask("Reading " + file.getName(), () -> Sources.declaredIn(file, Launchable.Kind.MODEL), models -> {
            List<Launchable> offered = Stream.<Predicate<Launchable>>of(
                            model -> model.isAt(caret), Launchable::root, any -> true)
                    .map(test -> models.stream().filter(test).toList())
                    .filter(some -> !some.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (offered.isEmpty()) {
                MessageDialog.openInformation(shell(), TITLE, file.getName() + " has no model that can be run.");
            } else {
                choose(offered, Launchable::name).ifPresent(model -> launch(model, file.getProject()));
            }
        });
    }

    private static void launch(Launchable model, IProject project) {
        try {
            LaunchSettings settings = LaunchSettings.of(LaunchKind.SIMULATION, project.getName())
                    .with(Field.MODEL, model.qualifiedName());
            ILaunchConfiguration chosen = choose(
                            Configurations.like(settings, model.name()), ILaunchConfiguration::getName)
                    .orElse(null);
            if (chosen != null
                    && model.unsetParameter(
                                    LaunchSettings.read(chosen).parameters().keySet())
                            .isPresent()) {
                DebugUITools.openLaunchConfigurationDialog(
                        shell(), chosen, IDebugUIConstants.ID_DEBUG_LAUNCH_GROUP, null);
            } else if (chosen != null) {
                DebugUITools.launch(chosen, ILaunchManager.DEBUG_MODE);
            }
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    private static <T> Optional<T> choose(List<T> choices, Function<T, String> name) {
        if (choices.size() == 1) {
            return Optional.of(choices.get(0));
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell(), LabelProvider.createTextProvider(index -> name.apply(choices.get((Integer) index))));
        dialog.setTitle(TITLE);
        dialog.setMessage("Choose what to debug:");
        dialog.setElements(IntStream.range(0, choices.size()).boxed().toArray());
        return Optional.of(dialog)
                .filter(asked -> asked.open() == Window.OK)
                .map(asked -> choices.get((Integer) asked.getFirstResult()));
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
