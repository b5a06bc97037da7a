package org.espalier.ui.debug.launcher;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.espalier.lang.ide.launching.Launchable;
import org.espalier.ui.Failures;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;

/** Launches what a file declares, through its configuration, which is made if need be. It asks only if there is a choice. */
public final class Launcher {
    private Launcher() {}

    /** Launches the model, pruning, experiment or test that has this simple or qualified name in the file. */
    public static void run(IFile file, String name) {
        search(
                file,
                Mode.RUN,
                "nothing named " + name + " that can be run",
                declared -> declared.stream()
                        .filter(launchable -> launchable.isCalled(name))
                        .map(launchable -> Choice.of(launchable, file.getProject()))
                        .toList());
    }

    /** Launches the declaration under the caret, or else what the file offers as a whole. */
    static void launch(IFile file, OptionalInt caret, Mode mode) {
        search(
                file,
                mode,
                mode.lack,
                declared -> declared.stream()
                        .filter(launchable -> caret.stream().anyMatch(launchable::isAt))
                        .findFirst()
                        .map(launchable -> List.of(Choice.of(launchable, file.getProject())))
                        .orElseGet(() -> Choice.offeredBy(file, declared)));
    }

    /** Launches the file's first experiment, or else its first model with all of its state watched. */
    static void demonstrate(IFile file) {
        search(
                file,
                Mode.RUN,
                "nothing to run",
                declared -> Choice.offeredBy(file, declared).stream()
                        .sorted(Comparator.comparing(choice -> choice.settings().kind() != LaunchKind.EXPERIMENT))
                        .limit(1)
                        .map(choice -> choice.settings().kind().isSingleRun() ? choice.watching("*") : choice)
                        .toList());
    }

    static void launch(Choice choice, Mode mode) {
        try {
            Optional<ILaunchConfiguration> chosen = choose(
                    mode,
                    "the configuration",
                    Configurations.like(choice.settings(), choice.name()),
                    ILaunchConfiguration::getName);
            if (chosen.isEmpty()) {
                return;
            }
            Set<String> given = LaunchSettings.read(chosen.get()).parameters().keySet();
            if (choice.declaration()
                    .flatMap(declaration -> declaration.unsetParameter(given))
                    .isEmpty()) {
                DebugUITools.launch(chosen.get(), mode.id);
            } else {
                edit(chosen.get(), mode);
            }
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    /** Launches settings without storing them. */
    public static void launchOnce(LaunchSettings settings, String name) {
        try {
            ILaunchConfigurationWorkingCopy draft = Configurations.draft(settings, name);
            // The history would offer a configuration that is not there.
            draft.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
            DebugUITools.launch(draft, ILaunchManager.RUN_MODE);
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    /** Opens a configuration in the dialog that can also launch it. */
    public static void edit(ILaunchConfiguration configuration) {
        edit(configuration, Mode.RUN);
    }

    private static void edit(ILaunchConfiguration configuration, Mode mode) {
        DebugUITools.openLaunchConfigurationDialog(shell(), configuration, mode.launchGroup, null);
    }

    private static void search(IFile file, Mode mode, String lack, Function<List<Launchable>, List<Choice>> selection) {
        ICoreRunnable search = monitor -> {
            List<Choice> choices = selection.apply(
                    Sources.declaredIn(file).stream().filter(mode::canLaunch).toList());
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (choices.isEmpty()) {
                    MessageDialog.openInformation(shell(), mode.title, file.getName() + " has " + lack + ".");
                } else {
                    choose(mode, "what", choices, Choice::label).ifPresent(choice -> launch(choice, mode));
                }
            });
        };
        Job.create("Reading " + file.getName(), search).schedule();
    }

    private static <T> Optional<T> choose(Mode mode, String subject, List<T> choices, Function<T, String> label) {
        if (choices.size() == 1) {
            return Optional.of(choices.get(0));
        }
        ListDialog dialog = new ListDialog(shell());
        dialog.setTitle(mode.title);
        dialog.setMessage("Choose " + subject + " to " + mode.id + ":");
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
