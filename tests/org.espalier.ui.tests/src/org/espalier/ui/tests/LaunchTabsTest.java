package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.debug.tab.FieldsTab;
import org.espalier.ui.debug.tab.TabGroup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class LaunchTabsTest {
    /** As the first release wrote it. */
    private static final String FORMAT_1 = """
            <?xml version="1.0" encoding="UTF-8" standalone="no"?>
            <launchConfiguration type="org.espalier.simulation">
                <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
                    <listEntry value="/my models"/>
                </listAttribute>
                <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
                    <listEntry value="4"/>
                </listAttribute>
                <booleanAttribute key="org.espalier.simulation.classic" value="true"/>
                <intAttribute key="org.espalier.simulation.format" value="1"/>
                <stringAttribute key="org.espalier.simulation.model" value="A"/>
                <mapAttribute key="org.espalier.simulation.parameters">
                    <mapEntry key="rate" value="2"/>
                </mapAttribute>
                <stringAttribute key="org.espalier.simulation.project" value="my models"/>
                <stringAttribute key="org.espalier.simulation.seed" value="7"/>
                <stringAttribute key="org.espalier.simulation.until" value=""/>
            </launchConfiguration>
            """;

    private final Shell shell = new Shell();
    private final List<FieldsTab> tabs = TabGroup.tabsOf(LaunchKind.SIMULATION);
    private ILaunchConfigurationWorkingCopy configuration;

    @BeforeEach
    void openTabs() throws Exception {
        Models.create("a.devs", "atomic A(size: int, rate: real = 0.5) { phase idle }");
        configuration = DebugPlugin.getDefault()
                .getLaunchManager()
                .getLaunchConfiguration(Models.create("A.launch", FORMAT_1))
                .getWorkingCopy();
        for (FieldsTab tab : tabs) {
            tab.createControl(shell);
            tab.initializeFrom(configuration);
        }
        awaitEquals(
                List.of("required", "default: 0.5"),
                () -> Controls.all(tabs.get(0).getControl(), Text.class).stream()
                        .map(Text::getMessage)
                        .toList());
    }

    @AfterEach
    void closeTabs() {
        shell.dispose();
    }

    @Test
    void firstFormatOpensAndStaysAsItWas() throws CoreException {
        assertEquals(
                List.of("--model=A", "--seed=7", "--classic", "--set=rate=2"),
                applied().options());
        assertEquals(configuration.getOriginal().getAttributes(), configuration.getAttributes());
    }

    @Test
    void editsAreStoredAndTheRestIsKept() throws CoreException {
        type("size: int", "3");
        type("rate: real", "");
        type("End time:", "1e3");
        type("Watched state:", "cell[1,2].alive\n\n *.queue ");
        type("Trace file:", "out/a.jsonl");
        type("Class path:", "lib/*\n${system_property:file.separator}opt");
        assertEquals(List.of(), mistakes());
        assertEquals(
                List.of(
                        "--model=A",
                        "--until=1e3",
                        "--seed=7",
                        "--classic",
                        "--watch=cell[1,2].alive",
                        "--watch=*.queue",
                        "--trace=out/a.jsonl",
                        "--classpath=lib/*",
                        "--classpath=" + File.separator + "opt",
                        "--set=size=3"),
                applied().options());
        assertEquals(2, configuration.getAttribute("org.espalier.simulation.format", 0));
    }

    @Test
    void aClusterGoesWithAPlacementAndNeedsTheThirdFormat() throws CoreException {
        type("size: int", "3");
        type("Cluster file:", "lab.cluster");
        assertEquals(List.of("Name both a cluster file and a placement, or neither."), mistakes());
        type("Placement:", "a.placement");
        assertEquals(List.of(), mistakes());
        assertEquals(
                List.of("--cluster=lab.cluster", "--placement=a.placement"),
                applied().options().subList(3, 5));
        assertEquals(3, configuration.getAttribute("org.espalier.simulation.format", 0));
    }

    @Test
    void eachTabNamesItsMistake() {
        type("End time:", "soon");
        type("First traced time:", "5");
        type("Class path:", "lib\n/home/me/a.jar");
        assertEquals(
                List.of(
                        "The parameter size has no default, so it needs a value.",
                        "The end time must be a number, zero or more.",
                        "Name a trace file, or clear the fields that narrow the trace.",
                        "The class path must be relative to the project, or begin with a variable such as ${env_var:HOME}."),
                mistakes());
    }

    private void type(String label, String text) {
        Controls.labelled(shell, label, Text.class).setText(text);
    }

    private LaunchSettings applied() throws CoreException {
        tabs.forEach(tab -> tab.performApply(configuration));
        return LaunchSettings.read(configuration);
    }

    private List<String> mistakes() {
        return tabs.stream()
                .filter(tab -> !tab.isValid(configuration))
                .map(FieldsTab::getErrorMessage)
                .toList();
    }
}
