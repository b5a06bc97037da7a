package org.espalier.ui.debug.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.variables.VariablesPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a launch configuration stores. Values are kept as typed, because the command line interprets them; an empty one
 * is not set. Paths are relative to the project, so that a team can share a configuration.
 */
public record LaunchSettings(LaunchKind kind, Map<Field, String> values, Map<String, String> parameters) {

    public LaunchSettings {
        values = values.entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> entry.getValue().strip()));
        parameters = Map.copyOf(parameters);
    }

    public static LaunchSettings of(LaunchKind kind, String projectName) {
        return new LaunchSettings(kind, Map.of(Field.PROJECT, projectName), Map.of());
    }

    public static LaunchSettings read(ILaunchConfiguration configuration) throws CoreException {
        return Attributes.read(configuration);
    }

    public void write(ILaunchConfigurationWorkingCopy configuration) {
        Attributes.write(this, configuration);
    }

    public String get(Field field) {
        return values.getOrDefault(field, "");
    }

    public List<String> lines(Field field) {
        return get(field)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The lines of a field, with the variables in its paths replaced. */
    public List<String> expanded(Field field) throws CoreException {
        List<String> expanded = new ArrayList<>();
        for (String line : lines(field)) {
            expanded.add(
                    field.form().isPath()
                            ? VariablesPlugin.getDefault()
                                    .getStringVariableManager()
                                    .performStringSubstitution(line)
                            : line);
        }
        return expanded;
    }

    public LaunchSettings with(Field field, String value) {
        Map<Field, String> changed = new HashMap<>(values);
        changed.put(field, value);
        return new LaunchSettings(kind, changed, parameters);
    }

    public LaunchSettings withParameters(Map<String, String> next) {
        return new LaunchSettings(kind, values, next);
    }

    /** The project, if the workspace has it open. */
    public Optional<IProject> project() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        String name = get(Field.PROJECT);
        return workspace.validateName(name, IResource.PROJECT).isOK()
                ? Optional.of(workspace.getRoot().getProject(name)).filter(IProject::isAccessible)
                : Optional.empty();
    }

    /** Why no run can start, as far as that is known without the model. */
    public Optional<String> mistake() {
        return kind.fields().stream()
                .flatMap(field -> mistakeIn(field).stream())
                .findFirst();
    }

    public Optional<String> mistakeIn(Field field) {
        if (kind.required().contains(field) && get(field).isEmpty()) {
            return Optional.of("Choose the " + field.noun() + ".");
        }
        if (field == Field.PROJECT && project().isEmpty()) {
            return Optional.of("There is no open project named " + get(field) + ".");
        }
        if (field == Field.TRACE
                && get(field).isEmpty()
                && Stream.of(Field.TRACED, Field.TRACE_FROM, Field.TRACE_UNTIL).anyMatch(values::containsKey)) {
            return Optional.of("Name a trace file, or clear the fields that narrow the trace.");
        }
        if (field == Field.PLACEMENT
                && get(field).isEmpty() != get(Field.CLUSTER).isEmpty()) {
            return Optional.of("Name both a cluster file and a placement, or neither.");
        }
        return lines(field).stream()
                .flatMap(line -> field.form().unmetDemand(line).stream())
                .map(demand -> "The " + field.noun() + " must be " + demand + ".")
                .findFirst();
    }

    /** The command's options. Each is joined to its value, which may begin with a minus sign. */
    public List<String> options() throws CoreException {
        List<String> options = new ArrayList<>();
        for (Field field : kind.fields()) {
            for (String value : expanded(field)) {
                field.flag().ifPresent(flag -> options.add(field.form() == Form.SWITCH ? flag : flag + "=" + value));
            }
        }
        new TreeMap<>(parameters).forEach((name, value) -> options.add("--set=" + name + "=" + value));
        return options;
    }
}
