package org.espalier.ui.debug.tab;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;

/** The tabs of the Run Configurations dialog, for the {@link LaunchKind} that the extension names. */
public final class TabGroup extends AbstractLaunchConfigurationTabGroup implements IExecutableExtension {
    private LaunchKind kind;

    public static List<FieldsTab> tabsOf(LaunchKind kind) {
        FieldsTab run = new FieldsTab(kind, "Run", kind.optional());
        FieldsTab tracing = new FieldsTab(kind, "Tracing", LaunchKind.TRACING_FIELDS);
        FieldsTab java = new FieldsTab(kind, "Java", LaunchKind.JAVA_FIELDS);
        return switch (kind) {
            case SIMULATION -> List.of(new DeclarationTab(kind, Field.MODEL), run, tracing, java);
            case EXPERIMENT -> List.of(new DeclarationTab(kind, Field.EXPERIMENT), run, java);
            case REPLAY -> List.of(new FieldsTab(kind, "Study", kind.required()), tracing, java);
            case TEST ->
                List.of(
                        new FieldsTab(
                                kind,
                                "Tests",
                                Stream.concat(kind.required().stream(), kind.optional().stream())
                                        .toList()),
                        java);
        };
    }

    @Override
    public void setInitializationData(IConfigurationElement extension, String property, Object data) {
        kind = LaunchKind.of(
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(extension.getAttribute("type")));
    }

    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(Stream.concat(tabsOf(kind).stream(), Stream.of(new CommonTab()))
                .toArray(ILaunchConfigurationTab[]::new));
    }
}
