package org.espalier.ui.debug.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a simulation's launch configuration stores. Values are kept as typed, because the command line interprets them;
 * an empty one is not set. There are no paths, so that a team can share a configuration.
 */
public record SimulationSettings(
        String projectName, String model, Map<String, String> parameters, String until, String seed, boolean classic) {
    public static final String TYPE = "org.espalier.simulation";

    private static final int FORMAT = 1;
    private static final String FORMAT_KEY = TYPE + ".format";
    private static final String PROJECT_KEY = TYPE + ".project";
    private static final String MODEL_KEY = TYPE + ".model";
    private static final String PARAMETERS_KEY = TYPE + ".parameters";
    private static final String UNTIL_KEY = TYPE + ".until";
    private static final String SEED_KEY = TYPE + ".seed";
    private static final String CLASSIC_KEY = TYPE + ".classic";

    public static SimulationSettings of(String projectName, String model) {
        return new SimulationSettings(projectName, model, Map.of(), "", "", false);
    }

    public static SimulationSettings read(ILaunchConfiguration configuration) throws CoreException {
        if (configuration.getAttribute(FORMAT_KEY, FORMAT) > FORMAT) {
            throw new CoreException(Status.error(
                    "The configuration " + configuration.getName() + " needs a later version of Espalier."));
        }
        return new SimulationSettings(
                configuration.getAttribute(PROJECT_KEY, ""),
                configuration.getAttribute(MODEL_KEY, ""),
                configuration.getAttribute(PARAMETERS_KEY, Map.of()),
                configuration.getAttribute(UNTIL_KEY, ""),
                configuration.getAttribute(SEED_KEY, ""),
                configuration.getAttribute(CLASSIC_KEY, false));
    }

    public void write(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(FORMAT_KEY, FORMAT);
        configuration.setAttribute(PROJECT_KEY, projectName);
        configuration.setAttribute(MODEL_KEY, model);
        configuration.setAttribute(PARAMETERS_KEY, new TreeMap<>(parameters));
        configuration.setAttribute(UNTIL_KEY, until);
        configuration.setAttribute(SEED_KEY, seed);
        configuration.setAttribute(CLASSIC_KEY, classic);
        configuration.setMappedResources(project().stream().toArray(IResource[]::new));
    }

    boolean isSameModelAs(ILaunchConfiguration other) throws CoreException {
        return projectName.equals(other.getAttribute(PROJECT_KEY, ""))
                && model.equals(other.getAttribute(MODEL_KEY, ""));
    }

    /** The project, if the workspace has it open. */
    public Optional<IProject> project() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        return workspace.validateName(projectName, IResource.PROJECT).isOK()
                ? Optional.of(workspace.getRoot().getProject(projectName)).filter(IProject::isAccessible)
                : Optional.empty();
    }

    /** Why no run can start, as far as that is known without the model. */
    public Optional<String> mistake() {
        if (project().isEmpty()) {
            return Optional.of(
                    projectName.isEmpty()
                            ? "Choose a project."
                            : "There is no open project named " + projectName + ".");
        }
        if (model.isEmpty()) {
            return Optional.of("Choose a model.");
        }
        if (!until.matches("((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)?")) {
            return Optional.of("The end time must be a number, zero or more.");
        }
        if (!seed.matches("(-?\\d+)?")) {
            return Optional.of("The seed must be a whole number.");
        }
        return Optional.empty();
    }

    /** The options of {@code espalier run}. Each is joined to its value, which may begin with a minus sign. */
    List<String> options() {
        List<String> options = new ArrayList<>(List.of("--model=" + model));
        new TreeMap<>(parameters).forEach((name, value) -> options.add("--set=" + name + "=" + value));
        if (!until.isEmpty()) {
            options.add("--until=" + until);
        }
        if (!seed.isEmpty()) {
            options.add("--seed=" + seed);
        }
        if (classic) {
            options.add("--classic");
        }
        return options;
    }
}
