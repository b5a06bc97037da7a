package org.espalier.ui.results.chart;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.espalier.ui.Failures;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;

/** Asks which state variables a configuration is to watch, and runs it again. */
final class WatchPrompt extends InputDialog {
    private WatchPrompt(Shell shell, String watched) {
        super(
                shell,
                "Watch State",
                Field.WATCH.hint() + " OK saves this in the launch configuration, and runs it again.",
                watched.isEmpty() ? "*" : watched,
                null);
    }

    static void open(Shell shell, ILaunchConfiguration configuration) {
        try {
            LaunchSettings settings = LaunchSettings.read(configuration);
            WatchPrompt prompt = new WatchPrompt(shell, settings.get(Field.WATCH));
            if (prompt.open() == OK) {
                ILaunchConfigurationWorkingCopy changed = configuration.getWorkingCopy();
                settings.with(Field.WATCH, prompt.getValue()).write(changed);
                DebugUITools.launch(changed.doSave(), ILaunchManager.RUN_MODE);
            }
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    @Override
    protected int getInputTextStyle() {
        return SWT.MULTI | SWT.BORDER | SWT.V_SCROLL;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Control area = super.createDialogArea(parent);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, convertHeightInCharsToPixels(4))
                .applyTo(getText());
        return area;
    }
}
