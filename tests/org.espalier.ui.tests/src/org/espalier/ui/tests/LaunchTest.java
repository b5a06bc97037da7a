package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.debug.console.AbridgedStream;
import org.espalier.ui.debug.launcher.ChildJvm;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class LaunchTest {
    private static final String GREETER = """
            atomic Greeter(delay: int = 1) {
              output out: text
              phase waiting after 6 / delay {
                output { send out("grüß") }
                internal { goto done }
              }
              phase done
            }
            """;
    private static final String TOP = """
            coupled Top {
              output out: text
              component greeter: Greeter
              connect greeter.out -> out
            }
            """;

    @Test
    void shortcutConfiguresTheRootOnceAndRunsTheUnsavedText() throws Exception {
        ITextEditor editor = Models.open(Models.create("greeter.devs", GREETER + TOP));
        assertRuns("time,port,value\n6,out,grüß\n", editor);

        Models.edit(editor, "6 / delay", "7 / delay");
        editor.selectAndReveal(GREETER.indexOf("delay {"), 0);
        assertRuns("time,port,value\n7,out,grüß\n", editor);
        assertFalse(editor.isDirty());

        assertEquals(
                List.of("Top"),
                Runs.configurations().stream()
                        .map(ILaunchConfiguration::getName)
                        .toList());
        ILaunchConfiguration created = Runs.configurations().get(0);
        assertEquals(Runs.simulation("Top"), LaunchSettings.read(created));
        String workspace = editor.getEditorInput()
                .getAdapter(IFile.class)
                .getWorkspace()
                .getRoot()
                .getLocation()
                .toString();
        assertFalse(created.getAttributes().toString().contains(workspace));
    }

    @Test
    void runSeesTheUnsavedTextOfAReferencedProject() throws Exception {
        IProject base = Models.create("greeter.devs", "package p\n" + GREETER).getProject();
        base.move(IPath.forPosix("base"), true, null);
        base = base.getWorkspace().getRoot().getProject("base");
        IFile top = Models.create("top.devs", "package p\n" + TOP);
        IProjectDescription description = top.getProject().getDescription();
        description.setReferencedProjects(new IProject[] {base});
        top.getProject().setDescription(description, null);
        Models.edit(Models.open(base.getFile("greeter.devs")), "6 / delay", "9 / delay");
        assertRuns("time,port,value\n9,out,grüß\n", Models.open(top));
    }

    @Test
    void partUnderTheCaretRunsWithItsJavaCode() throws Exception {
        String text = "function answer(): text java \"delphi.Oracle.answer\"\n"
                + GREETER.replace("\"grüß\"", "answer()") + TOP;
        IFile file = Models.create("greeter.devs", text);
        Path source = Models.create("Oracle.java", """
                package delphi;
                public class Oracle {
                    public static String answer() {
                        return java.lang.management.ManagementFactory.getGarbageCollectorMXBeans().get(0).getName()
                                + System.getProperty("mark");
                    }
                }
                """).getLocation().toPath();
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-d",
                                source.resolveSibling("classes").toString(),
                                source.toString()));
        Runs.configure(
                Runs.simulation("Greeter").with(Field.CLASS_PATH, "classes").with(Field.JVM_OPTIONS, "-Dmark=!"));
        ITextEditor editor = Models.open(file);
        editor.selectAndReveal(text.indexOf("Greeter") + 2, 0);
        assertRuns("time,port,value\n6,out,PS MarkSweep!\n", editor);
    }

    @Test
    void textOfAParameterReachesTheRunAsItIs() throws Exception {
        String words = "[\"日 *\", \"1+1 = 100%\"]";
        IFile file = Models.create("echo.devs", "coupled Echo(words: List<text>) { log words[0] + words[1] }");
        Runs.configure(Runs.simulation("Echo").withParameters(Map.of("words", words)));
        IProcess run = Runs.start(Models.open(file));
        assertEquals(0, Runs.exitStatus(run));
        Workbench.await("the text", () -> Runs.output(run).contains("日 *1+1 = 100%"));
    }

    @Test
    void collectorThatTheUserChoseIsTheOnlyOne() {
        String parallel = "-XX:+UseParallelGC";
        assertTrue(ChildJvm.options(List.of("-Xmx1g"), Map.of()).contains(parallel));
        assertFalse(ChildJvm.options(List.of("-XX:+UseG1GC"), Map.of()).contains(parallel));
        assertFalse(ChildJvm.options(List.of(), Map.of("JAVA_TOOL_OPTIONS", "-Da -XX:+UseZGC"))
                .contains(parallel));
        assertEquals(
                List.of("-Xlog:disable", "-XX:-UsePerfData", "-Xmx2g", "-XX:+UseSerialGC", "-Xmx1g"),
                ChildJvm.options(List.of("-Xmx1g"), Map.of("ESPALIER_JAVA_OPTS", " -Xmx2g  -XX:+UseSerialGC")));
    }

    @Test
    void heapThatTheUserChoseIsTheDebuggersToo() {
        assertTrue(ChildJvm.debuggerOptions(List.of(), Map.of()).contains("-Xms576m"));
        assertFalse(ChildJvm.debuggerOptions(List.of("-Xmx300m"), Map.of()).contains("-Xms576m"));
        assertFalse(ChildJvm.debuggerOptions(List.of(), Map.of("JDK_JAVA_OPTIONS", "-XX:MaxRAMPercentage=5"))
                .contains("-Xms576m"));
    }

    @Test
    void everySettingReachesTheRun() throws Exception {
        ITextEditor editor = Models.open(Models.create("greeter.devs", GREETER));
        Runs.configure(Runs.simulation("Greeter")
                .withParameters(Map.of("delay", "3"))
                .with(Field.UNTIL, "2.5")
                .with(Field.SEED, "-7")
                .with(Field.CLASSIC, Field.ON)
                .with(Field.TRACE, "trace.jsonl"));
        IProcess run = assertRuns("time,port,value\n2,out,grüß\n", editor);
        assertEquals(
                "espalier run . --model=Greeter --until=2.5 --seed=-7 --classic --trace=trace.jsonl --set=delay=3",
                run.getLabel());
        await(
                "the trace",
                editor.getEditorInput().getAdapter(IFile.class).getProject().getFile("trace.jsonl")::exists);
    }

    @Test
    void studiesThatAreLaunchedTogetherGetAFolderEach() throws Exception {
        Models.create("greeter.devs", GREETER + "experiment Often of Greeter { measure greetings: count on out }");
        ILaunchConfiguration study = Runs.configure(
                LaunchSettings.of(LaunchKind.EXPERIMENT, Models.PROJECT).with(Field.EXPERIMENT, "Often"));

        for (String folder : List.of("Often-1", "Often-2")) {
            assertEquals(
                    "espalier experiment . --name=Often --out=results/" + folder,
                    study.launch(ILaunchManager.RUN_MODE, null)
                            .getProcesses()[0]
                            .getLabel());
        }
    }

    @Test
    void failedRunLinksToItsLine() throws Exception {
        Models.create("greeter.devs", "package p\n" + GREETER.replace("= 1", "= 0"));
        IProcess run = Runs.start(Models.open(Models.create("top.devs", "package p\n" + TOP)));
        assertEquals(3, Runs.exitStatus(run));

        TextConsole console = Runs.console(run);
        await("a link", () -> console.getHyperlinks().length > 0);
        console.getHyperlinks()[0].linkActivated();
        ITextEditor shown = (ITextEditor) Workbench.page().getActiveEditor();
        assertEquals("greeter.devs", shown.getTitle());
        assertEquals(4, ((ITextSelection) shown.getSelectionProvider().getSelection()).getStartLine() + 1);
    }

    @Test
    void endlessRunIsAbridgedAndCanBeTerminated() throws Exception {
        long otherProcesses = ProcessHandle.current().children().count();
        IProcess run = Runs.start(Models.open(Models.create("endless.devs", GREETER.replace("goto done", ""))));
        await("the notice", () -> Runs.output(run).endsWith(AbridgedStream.NOTICE));
        assertTrue(Runs.output(run).startsWith("time,port,value\n6,out,grüß\n12,out,grüß\n"));
        assertFalse(run.isTerminated());

        run.terminate();
        await("the end of the run", run::isTerminated);
        await("the last rows", () -> !Runs.output(run).endsWith(AbridgedStream.NOTICE));
        awaitEquals(otherProcesses, () -> ProcessHandle.current().children().count());
    }

    @Test
    void outputFileReceivesEveryRow(@TempDir Path folder) throws Exception {
        Models.create("endless.devs", GREETER.replace("goto done", ""));
        Path rows = Files.createFile(folder.resolve("rows.csv"));
        ILaunchConfigurationWorkingCopy toFile = Runs.configure(Runs.simulation("Greeter")
                        .withParameters(Map.of("delay", "6"))
                        .with(Field.UNTIL, "50000"))
                .getWorkingCopy();
        toFile.setAttribute(IDebugUIConstants.ATTR_CAPTURE_IN_FILE, rows.toString());
        toFile.setAttribute(IDebugUIConstants.ATTR_CAPTURE_IN_CONSOLE, false);

        assertEquals(
                0,
                Runs.exitStatus(
                        toFile.doSave().launch(ILaunchManager.RUN_MODE, null).getProcesses()[0]));
        awaitEquals(
                1 + 50_000L,
                () -> new String(Files.readAllBytes(rows), StandardCharsets.UTF_8)
                        .lines()
                        .count());
    }

    @Test
    void frozenConfigurationsOfTheFirstReleaseOpen() throws Exception {
        assertEquals(
                new LaunchSettings(
                        LaunchKind.SIMULATION,
                        Map.of(
                                Field.PROJECT,
                                "works",
                                Field.MODEL,
                                "works.Works",
                                Field.UNTIL,
                                "10",
                                Field.SEED,
                                "7",
                                Field.CLASSIC,
                                Field.ON),
                        Map.of("ovens", "3")),
                frozen("Works.launch"));
        assertEquals(
                LaunchSettings.of(LaunchKind.EXPERIMENT, "works")
                        .with(Field.EXPERIMENT, "works.Paces")
                        .with(Field.RESULTS, "results")
                        .with(Field.THREADS, "2")
                        .with(Field.JVM_OPTIONS, "-Xmx1g\n-ea"),
                frozen("Paces.launch"));
        assertEquals(
                LaunchSettings.of(LaunchKind.SIMULATION, "works")
                        .with(Field.MODEL, "works.Works")
                        .with(Field.CLUSTER, "lab.cluster")
                        .with(Field.PLACEMENT, "lab.placement"),
                frozen("Hosted.launch"));
    }

    @Test
    void configurationOfALaterFormatIsRefused() throws Exception {
        Models.create("greeter.devs", GREETER);
        ILaunchConfigurationWorkingCopy later =
                Runs.configure(Runs.simulation("Greeter")).getWorkingCopy();
        later.setAttribute("org.espalier.simulation.format", 4);
        CoreException refusal = assertThrows(CoreException.class, () -> later.launch(ILaunchManager.RUN_MODE, null));
        assertEquals("The configuration configured needs a later version of Espalier.", refusal.getMessage());
    }

    private static LaunchSettings frozen(String name) throws Exception {
        IFile file = Models.create(
                name, Files.readString(Path.of(System.getProperty("espalier.root"), "tests/frozen/0.1", name)));
        return LaunchSettings.read(DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(file));
    }

    private static IProcess assertRuns(String expectedOutput, ITextEditor editor) throws Exception {
        IProcess run = Runs.start(editor);
        int status = Runs.exitStatus(run);
        awaitEquals(expectedOutput, () -> Runs.output(run));
        assertEquals(0, status);
        return run;
    }
}
