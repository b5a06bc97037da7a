package org.espalier.ui.debug.settings;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * The stored form of {@link LaunchSettings}. A configuration is written in the oldest format that can hold it, so that a
 * team on mixed versions can share it, and no version runs one while ignoring a part of it.
 */
final class Attributes {
    private static final int LATEST_FORMAT = 3;
    private static final Set<Field> IN_FORMAT_1 =
            EnumSet.of(Field.PROJECT, Field.MODEL, Field.UNTIL, Field.SEED, Field.CLASSIC);
    private static final String FORMAT = "format";
    private static final String PARAMETERS = "parameters";

    private Attributes() {}

    static LaunchSettings read(ILaunchConfiguration configuration) throws CoreException {
        LaunchKind kind = LaunchKind.of(configuration.getType());
        if (configuration.getAttribute(key(kind, FORMAT), 1) > LATEST_FORMAT) {
            throw new CoreException(Status.error(
                    "The configuration " + configuration.getName() + " needs a later version of Espalier."));
        }
        Map<Field, String> values = new EnumMap<>(Field.class);
        for (Field field : kind.fields()) {
            String key = key(kind, field.key());
            if (field.form() != Form.SWITCH) {
                values.put(field, configuration.getAttribute(key, ""));
            } else if (configuration.getAttribute(key, false)) {
                values.put(field, Field.ON);
            }
        }
        return new LaunchSettings(kind, values, configuration.getAttribute(key(kind, PARAMETERS), Map.of()));
    }

    static void write(LaunchSettings settings, ILaunchConfigurationWorkingCopy configuration) {
        LaunchKind kind = settings.kind();
        configuration.setAttribute(key(kind, FORMAT), oldestFormatFor(settings));
        for (Field field : kind.fields()) {
            String key = key(kind, field.key());
            String value = settings.get(field);
            if (field.form() == Form.SWITCH) {
                configuration.setAttribute(key, !value.isEmpty());
            } else if (value.isEmpty() && !IN_FORMAT_1.contains(field)) {
                configuration.removeAttribute(key);
            } else {
                configuration.setAttribute(key, String.join("\n", settings.lines(field)));
            }
        }
        configuration.setAttribute(key(kind, PARAMETERS), new TreeMap<>(settings.parameters()));
        configuration.setMappedResources(settings.project().stream().toArray(IResource[]::new));
    }

    private static int oldestFormatFor(LaunchSettings settings) {
        Set<Field> used = settings.values().keySet();
        if (used.contains(Field.CLUSTER) || used.contains(Field.PLACEMENT)) {
            return LATEST_FORMAT;
        }
        return settings.kind() == LaunchKind.SIMULATION && IN_FORMAT_1.containsAll(used) ? 1 : 2;
    }

    private static String key(LaunchKind kind, String name) {
        return kind.id() + "." + name;
    }
}
