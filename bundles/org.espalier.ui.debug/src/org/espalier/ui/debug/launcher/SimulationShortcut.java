package org.espalier.ui.debug.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.statushandlers.StatusManager;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.launching.RunnableModel;
import org.espalier.ui.workspace.ProjectSources;

/** Run As &gt; Simulation: picks a model of the file, and launches its configuration, which is made if need be. */
public final class SimulationShortcut implements ILaunchShortcut {
    private static final String TITLE = "Run Simulation";

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection structured
                && Adapters.adapt(structured.getFirstElement(), IResource.class) instanceof IFile file) {
            launch(file);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(new StructuredSelection(editor.getEditorInput()), mode);
    }

    private static void launch(IFile file) {
        ICoreRunnable search = monitor -> {
            ProjectSources sources = ProjectSources.read(file.getProject());
            SourceText source = sources.byFile().get(file);
            List<RunnableModel> models = source == null ? List.of() : RunnableModel.in(sources.link(), source);
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> launchOneOf(models, file));
        };
        Job.create("Finding the models in " + file.getName(), search).schedule();
    }

    private static void launchOneOf(List<RunnableModel> models, IFile file) {
        if (models.isEmpty()) {
            MessageDialog.openInformation(
                    shell(),
                    TITLE,
                    file.getName()
                            + " has no model to run. A run needs an atomic or coupled model that is not generic.");
            return;
        }
        List<RunnableModel> roots = models.stream().filter(RunnableModel::root).toList();
        Optional<RunnableModel> model =
                choose("Choose the model to run:", roots.size() == 1 ? roots : models, RunnableModel::name);
        try {
            if (model.isPresent()) {
                launch(
                        model.get(),
                        SimulationSettings.of(
                                file.getProject().getName(), model.get().qualifiedName()));
            }
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    private static void launch(RunnableModel model, SimulationSettings wanted) throws CoreException {
        Optional<ILaunchConfiguration> chosen = choose(
                "Choose the configuration to run:", configurations(model, wanted), ILaunchConfiguration::getName);
        if (chosen.isEmpty()) {
            return;
        }
        if (model.unsetParameter(
                        SimulationSettings.read(chosen.get()).parameters().keySet())
                .isEmpty()) {
            DebugUITools.launch(chosen.get(), ILaunchManager.RUN_MODE);
        } else {
            DebugUITools.openLaunchConfigurationDialog(
                    shell(), chosen.get(), IDebugUIConstants.ID_RUN_LAUNCH_GROUP, null);
        }
    }

    /** The model's configurations. If it has none, one is made. */
    private static List<ILaunchConfiguration> configurations(RunnableModel model, SimulationSettings wanted)
            throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(SimulationSettings.TYPE);
        List<ILaunchConfiguration> found = new ArrayList<>();
        for (ILaunchConfiguration configuration : manager.getLaunchConfigurations(type)) {
            if (wanted.isSameModelAs(configuration)) {
                found.add(configuration);
            }
        }
        if (found.isEmpty()) {
            ILaunchConfigurationWorkingCopy created =
                    type.newInstance(null, manager.generateLaunchConfigurationName(model.name()));
            wanted.write(created);
            found.add(created.doSave());
        }
        return found;
    }

    /** Asks only if there is a choice. */
    private static <T> Optional<T> choose(String question, List<T> choices, Function<T, String> label) {
        if (choices.size() == 1) {
            return Optional.of(choices.get(0));
        }
        ListDialog dialog = new ListDialog(shell());
        dialog.setTitle(TITLE);
        dialog.setMessage(question);
        dialog.setHelpAvailable(false);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(
                LabelProvider.createTextProvider(row -> label.apply(choices.get(choices.indexOf(row)))));
        dialog.setInput(choices);
        dialog.setInitialElementSelections(choices.subList(0, 1));
        return dialog.open() == Window.OK
                ? choices.stream().filter(List.of(dialog.getResult())::contains).findFirst()
                : Optional.empty();
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
