package org.espalier.ui.debug.tab;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.espalier.lang.ide.launching.RunnableModel;
import org.espalier.ui.debug.launcher.SimulationSettings;

/** Edits a configuration's {@link SimulationSettings}. */
public final class SimulationTab extends AbstractLaunchConfigurationTab {
    private Combo project;
    private Combo model;
    private Text until;
    private Text seed;
    private Button classic;
    private ParameterFields parameters;

    private List<RunnableModel> models = List.of();
    /** Why the configuration could not be read, in which case it must not be written either. */
    private Optional<String> unreadable = Optional.empty();
    /** Whether the fields are being filled from the configuration, rather than by the user. */
    private boolean filling;

    @Override
    public String getName() {
        return "Simulation";
    }

    @Override
    public Image getImage() {
        return DebugUITools.getImage(SimulationSettings.TYPE);
    }

    @Override
    public void createControl(Composite parent) {
        Composite tab = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(tab);
        setControl(tab);

        project = addCombo(tab, "&Project:", this::findModels);
        model = addCombo(tab, "&Model:", this::showParameters);
        // Another model has other parameters.
        model.addListener(SWT.Selection, event -> keepKnownParameters());
        until = addText(tab, "&End time:", "none: until no event is left");
        seed = addText(tab, "&Seed:", "default: 0");
        classic = new Button(tab, SWT.CHECK);
        classic.setText("&Classic DEVS: one component at a time, ties broken by select");
        classic.addListener(SWT.Selection, event -> edited());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(classic);
        parameters = new ParameterFields(tab, this::edited);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, 100)
                .applyTo(parameters.control());
    }

    private Combo addCombo(Composite tab, String label, Runnable onChange) {
        new Label(tab, SWT.NONE).setText(label);
        Combo combo = new Combo(tab, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.addModifyListener(event -> {
            if (!filling) {
                onChange.run();
                edited();
            }
        });
        return combo;
    }

    private Text addText(Composite tab, String label, String hint) {
        new Label(tab, SWT.NONE).setText(label);
        Text text = new Text(tab, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        text.addModifyListener(event -> edited());
        return text;
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        IResource selected = DebugUITools.getSelectedResource();
        IProject home = selected == null ? null : selected.getProject();
        SimulationSettings.of(home == null ? "" : home.getName(), "").write(configuration);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            unreadable = Optional.empty();
            fill(SimulationSettings.read(configuration));
        } catch (CoreException e) {
            unreadable = Optional.of(e.getMessage());
            fill(SimulationSettings.of("", ""));
        }
    }

    private void fill(SimulationSettings settings) {
        filling = true;
        project.setItems(Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .map(IProject::getName)
                .toArray(String[]::new));
        project.setText(settings.projectName());
        model.setText(settings.model());
        until.setText(settings.until());
        seed.setText(settings.seed());
        classic.setSelection(settings.classic());
        parameters.setValues(settings.parameters());
        filling = false;
        findModels();
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        if (unreadable.isEmpty()) {
            settings().write(configuration);
        }
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> mistake = unreadable
                .or(settings()::mistake)
                .or(() -> chosenModel()
                        .flatMap(chosen ->
                                chosen.unsetParameter(parameters.values().keySet()))
                        .map(name -> "The parameter " + name + " has no default, so it needs a value."));
        setErrorMessage(mistake.orElse(null));
        return mistake.isEmpty();
    }

    private SimulationSettings settings() {
        return new SimulationSettings(
                project.getText(),
                model.getText().strip(),
                parameters.values(),
                until.getText().strip(),
                seed.getText().strip(),
                classic.getSelection());
    }

    private void findModels() {
        offer(List.of());
        settings()
                .project()
                .ifPresent(searched -> ModelSearch.start(searched, found -> {
                    if (!project.isDisposed() && project.getText().equals(searched.getName())) {
                        offer(found);
                        edited();
                    }
                }));
    }

    private void offer(List<RunnableModel> found) {
        models = found;
        String typed = model.getText();
        filling = true;
        model.setItems(found.stream().map(RunnableModel::qualifiedName).toArray(String[]::new));
        model.setText(typed);
        filling = false;
        showParameters();
    }

    private Optional<RunnableModel> chosenModel() {
        String name = settings().model();
        return models.stream()
                .filter(candidate -> name.equals(candidate.qualifiedName()) || name.equals(candidate.name()))
                .findFirst();
    }

    private List<RunnableModel.Setting> chosenSettings() {
        return chosenModel().map(RunnableModel::settings).orElse(List.of());
    }

    private void showParameters() {
        parameters.show(chosenSettings());
    }

    private void keepKnownParameters() {
        Map<String, String> kept = new HashMap<>(parameters.values());
        kept.keySet()
                .retainAll(chosenSettings().stream()
                        .map(RunnableModel.Setting::name)
                        .toList());
        parameters.setValues(kept);
        showParameters();
        edited();
    }

    private void edited() {
        if (!filling) {
            updateLaunchConfigurationDialog();
        }
    }
}
