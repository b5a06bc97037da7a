package org.espalier.ui.debug.tab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.espalier.lang.ide.launching.Launchable;
import org.espalier.ui.Background;
import org.espalier.ui.debug.launcher.Sources;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;

/** Chooses a model or an experiment from those of the project, and sets its parameters. */
final class DeclarationTab extends FieldsTab {
    private final Field nameField;
    private ParameterFields parameters;
    private List<Launchable> declarations = List.of();

    DeclarationTab(LaunchKind kind, Field nameField) {
        super(kind, nameField.label(), kind.required());
        this.nameField = nameField;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        // Another declaration has other parameters.
        controlOf(nameField).addListener(SWT.Selection, event -> keepKnownParameters());
        parameters = new ParameterFields((Composite) getControl(), this::updateLaunchConfigurationDialog);
        GridDataFactory.fillDefaults()
                .span(FieldControl.COLUMNS, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, 100)
                .applyTo(parameters.control());
    }

    @Override
    LaunchSettings settings() {
        return super.settings().withParameters(parameters.values());
    }

    @Override
    Optional<String> mistake() {
        return super.mistake()
                .or(() -> chosen().flatMap(chosen ->
                                chosen.unsetParameter(parameters.values().keySet()))
                        .map(name -> "The parameter " + name + " has no default, so it needs a value."));
    }

    @Override
    void filled(LaunchSettings shown) {
        parameters.setValues(shown.parameters());
        findDeclarations();
    }

    @Override
    void edited(Field field) {
        if (field == Field.PROJECT) {
            findDeclarations();
        } else if (field == nameField) {
            parameters.show(chosenSettings());
        }
        super.edited(field);
    }

    private void findDeclarations() {
        show(List.of());
        Launchable.Kind kind = nameField == Field.MODEL ? Launchable.Kind.MODEL : Launchable.Kind.EXPERIMENT;
        settings()
                .project()
                .ifPresent(project -> Background.fetch(
                        "Reading " + project.getName(),
                        () -> Sources.declaredIn(project, kind),
                        getControl(),
                        found -> {
                            if (settings().project().equals(Optional.of(project))) {
                                show(found);
                                updateLaunchConfigurationDialog();
                            }
                        }));
    }

    private void show(List<Launchable> found) {
        declarations = found;
        offer(nameField, found.stream().map(Launchable::qualifiedName).toList());
        parameters.show(chosenSettings());
    }

    private Optional<Launchable> chosen() {
        String name = settings().get(nameField);
        return declarations.stream()
                .filter(candidate -> candidate.isCalled(name))
                .findFirst();
    }

    private List<Launchable.Setting> chosenSettings() {
        return chosen().map(Launchable::settings).orElse(List.of());
    }

    private void keepKnownParameters() {
        Map<String, String> kept = new HashMap<>(parameters.values());
        kept.keySet()
                .retainAll(
                        chosenSettings().stream().map(Launchable.Setting::name).toList());
        parameters.setValues(kept);
        edited(nameField);
    }
}
