package org.espalier.ui.debug.launcher;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;

/** Finds and makes stored launch configurations. */
public final class Configurations {
    private Configurations() {}

    /** The configurations that launch the same thing as {@code wanted}. */
    public static List<ILaunchConfiguration> stored(LaunchSettings wanted) throws CoreException {
        return Stream.of(manager().getLaunchConfigurations(wanted.kind().type()))
                .filter(configuration -> launchesTheSame(configuration, wanted))
                .toList();
    }

    /** The same; but if there is none, one is made from {@code wanted}. */
    public static List<ILaunchConfiguration> like(LaunchSettings wanted, String name) throws CoreException {
        List<ILaunchConfiguration> found = stored(wanted);
        return found.isEmpty()
                ? List.of(draft(wanted, manager().generateLaunchConfigurationName(name))
                        .doSave())
                : found;
    }

    /** A configuration that can be launched without being stored. */
    public static ILaunchConfigurationWorkingCopy draft(LaunchSettings settings, String name) throws CoreException {
        ILaunchConfigurationWorkingCopy draft = settings.kind().type().newInstance(null, name);
        settings.write(draft);
        return draft;
    }

    private static boolean launchesTheSame(ILaunchConfiguration configuration, LaunchSettings wanted) {
        try {
            LaunchSettings stored = LaunchSettings.read(configuration);
            return Stream.concat(wanted.kind().required().stream(), Stream.of(Field.TESTS_IN, Field.TESTS))
                    .allMatch(field -> stored.get(field).equals(wanted.get(field)));
        } catch (CoreException ofALaterVersion) {
            return false;
        }
    }

    private static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }
}
