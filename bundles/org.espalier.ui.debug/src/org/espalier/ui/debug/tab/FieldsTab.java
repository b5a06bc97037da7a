package org.espalier.ui.debug.tab;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;

/** A tab that edits some of a configuration's fields, and leaves the others as they are. */
public class FieldsTab extends AbstractLaunchConfigurationTab {
    private final LaunchKind kind;
    private final String name;
    private final List<Field> fields;
    private final Map<Field, FieldControl> controls = new EnumMap<>(Field.class);

    private LaunchSettings stored;
    /** Why the configuration could not be read, in which case it must not be written either. */
    private Optional<String> unreadable = Optional.empty();
    /** Whether the fields are being filled by the program, rather than by the user. */
    private boolean filling;

    FieldsTab(LaunchKind kind, String name, List<Field> fields) {
        this.kind = kind;
        this.name = name;
        this.fields = fields;
        stored = LaunchSettings.of(kind, "");
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Image getImage() {
        return fields.contains(Field.PROJECT) ? DebugUITools.getImage(kind.id()) : null;
    }

    @Override
    public void createControl(Composite parent) {
        Composite tab = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(FieldControl.COLUMNS).applyTo(tab);
        setControl(tab);
        for (Field field : fields) {
            controls.put(field, FieldControl.create(tab, field, () -> settings().project(), () -> {
                if (!filling) {
                    edited(field);
                }
            }));
        }
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        if (fields.contains(Field.PROJECT)) {
            IResource selected = DebugUITools.getSelectedResource();
            IProject home = selected == null ? null : selected.getProject();
            LaunchSettings.of(kind, home == null ? "" : home.getName()).write(configuration);
        }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        read(configuration);
        filling = true;
        controls.forEach((field, control) -> control.setter().accept(stored.get(field)));
        filling = false;
        offer(
                Field.PROJECT,
                Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                        .filter(IProject::isOpen)
                        .map(IProject::getName)
                        .toList());
        filled(stored);
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        read(configuration);
        if (unreadable.isEmpty()) {
            settings().write(configuration);
        }
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> mistake = unreadable.or(this::mistake);
        setErrorMessage(mistake.orElse(null));
        return mistake.isEmpty();
    }

    /** The stored settings, with what this tab shows. */
    LaunchSettings settings() {
        LaunchSettings settings = stored;
        for (Field field : fields) {
            settings = settings.with(field, controls.get(field).getter().get());
        }
        return settings;
    }

    Optional<String> mistake() {
        return fields.stream()
                .flatMap(field -> settings().mistakeIn(field).stream())
                .findFirst();
    }

    /** Called when the fields show another configuration. */
    void filled(LaunchSettings shown) {}

    /** Called when the user has changed a field. */
    void edited(Field field) {
        updateLaunchConfigurationDialog();
    }

    Control controlOf(Field field) {
        return controls.get(field).control();
    }

    /** Sets the names that a field offers, if the tab has it, and keeps its text. */
    void offer(Field field, List<String> names) {
        if (fields.contains(field) && controlOf(field) instanceof Combo combo) {
            String typed = combo.getText();
            filling = true;
            combo.setItems(names.toArray(String[]::new));
            combo.setText(typed);
            filling = false;
        }
    }

    private void read(ILaunchConfiguration configuration) {
        try {
            stored = LaunchSettings.read(configuration);
            unreadable = Optional.empty();
        } catch (CoreException e) {
            stored = LaunchSettings.of(kind, "");
            unreadable = Optional.of(e.getMessage());
        }
    }
}
