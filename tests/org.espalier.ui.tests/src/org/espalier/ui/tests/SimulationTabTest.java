package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.espalier.ui.debug.launcher.SimulationSettings;
import org.espalier.ui.debug.tab.SimulationTab;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class SimulationTabTest {
    private static final String END_TIME = "none: until no event is left";

    private final Shell shell = new Shell();
    private final SimulationTab tab = new SimulationTab();
    private ILaunchConfigurationWorkingCopy configuration;

    @BeforeEach
    void openTab() throws Exception {
        Models.create("a.devs", "atomic A(size: int, rate: real = 0.5) { phase idle }");
        configuration = Runs.configure(new SimulationSettings(Models.PROJECT, "A", Map.of("rate", "2"), "", "7", true))
                .getWorkingCopy();
        tab.createControl(shell);
        tab.initializeFrom(configuration);
        awaitEquals(
                List.of(END_TIME, "default: 0", "required", "default: 0.5"),
                () -> fields(shell).map(Text::getMessage).toList());
    }

    @AfterEach
    void closeTab() {
        shell.dispose();
    }

    @Test
    void editsAreStoredAndTheRestIsKept() throws CoreException {
        type("required", "3");
        type("default: 0.5", "");
        type(END_TIME, "1e3");
        assertTrue(tab.isValid(configuration));
        tab.performApply(configuration);
        assertEquals(
                new SimulationSettings(Models.PROJECT, "A", Map.of("size", "3"), "1e3", "7", true),
                SimulationSettings.read(configuration));
    }

    @Test
    void mistakesAreNamed() {
        assertFalse(tab.isValid(configuration));
        assertEquals("The parameter size has no default, so it needs a value.", tab.getErrorMessage());
        type(END_TIME, "soon");
        assertFalse(tab.isValid(configuration));
        assertEquals("The end time must be a number, zero or more.", tab.getErrorMessage());
    }

    private void type(String hint, String text) {
        fields(shell)
                .filter(field -> field.getMessage().equals(hint))
                .findFirst()
                .orElseThrow()
                .setText(text);
    }

    private static Stream<Text> fields(Control control) {
        if (control instanceof Composite composite) {
            return Arrays.stream(composite.getChildren()).flatMap(SimulationTabTest::fields);
        }
        return control instanceof Text field ? Stream.of(field) : Stream.empty();
    }
}
