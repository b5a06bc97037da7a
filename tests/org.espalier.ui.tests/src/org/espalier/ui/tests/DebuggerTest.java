package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Kind;
import org.espalier.ui.debug.launcher.Configurations;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;
import org.espalier.ui.debugger.model.Selection;
import org.espalier.ui.debugger.model.SimulationElement;
import org.espalier.ui.debugger.model.SimulationVariable;
import org.espalier.ui.debugger.views.ComponentsView;
import org.espalier.ui.editor.assist.ModelHover;
import org.espalier.ui.editor.models.KindIcons;
import org.espalier.ui.editor.models.ModelEditors;
import org.espalier.ui.editor.navigation.BuiltInInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class DebuggerTest {
    /** Jobs leave the source at 3, 6, 9 and so on. Each takes 2.5 at a server, and so leaves the line at 8, 11, 14. */
    static final String LINE = """
            record Job(id: int, size: real)
            function half(x: real): real {
              return x / 2
            }
            atomic Source {
              output job: Job
              state made = 0
              phase running after 3 {
                output { send job(Job(made + 1, 5)) }
                internal { made += 1 }
              }
            }
            atomic Server {
              input in: Job
              output out: Job
              state queue: List<Job>
              on in(job) {
                queue.add(job)
                assert job.id < 9, "worn out"
                goto busy after half(job.size)
              }
              phase idle
              phase busy after 1 {
                output { send out(queue.first()) }
                internal { queue.removeFirst(); goto idle }
              }
            }
            coupled Line {
              input extra: Job
              output done: Job
              component source: Source
              component stage[i in 0..<2]: Server
              connect source.job -> stage[0].in
              connect extra -> stage[1].in
              connect stage[0].out -> stage[1].in
              connect stage[1].out -> done
            }
            """;

    private static final String BREAKPOINT = "org.eclipse.debug.core.breakpoint";
    private static final String ARROW = IDebugUIConstants.ANNOTATION_TYPE_INSTRUCTION_POINTER_CURRENT;

    @AfterEach
    void clear() throws Exception {
        Debugger.clear();
    }

    private static ITextEditor open(String text) throws CoreException {
        return Models.open(Models.create("line.devs", text));
    }

    private static void narrow(SimulationBreakpoint breakpoint, String instance, String condition, String hits)
            throws CoreException {
        breakpoint.change(breakpoint.spec().in(instance).when(condition, hits));
    }

    /** As on a busy machine, where the platform's own handlers would swallow the press. */
    private static void pressWhileNoJobRuns(String button) throws Exception {
        Job.getJobManager().suspend();
        try {
            Debugger.pressAndGoOn(button);
        } finally {
            Job.getJobManager().resume();
        }
    }

    /** The offsets of the debugger's annotations, by their types. */
    private static Map<String, Integer> marksOf(ITextEditor editor) {
        IAnnotationModel annotations = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        Map<String, Integer> marks = new HashMap<>();
        annotations.getAnnotationIterator().forEachRemaining(mark -> {
            if (Set.of(BREAKPOINT, ARROW).contains(mark.getType())) {
                marks.put(mark.getType(), annotations.getPosition(mark).getOffset());
            }
        });
        return marks;
    }

    @Test
    void everyStepGoesWhereItSays() throws Exception {
        Debugger run = Debugger.start(open(LINE));
        assertEquals("3 output of source: Source | output { send job(Job(made + 1, 5)) }", run.where());
        assertEquals("Time 3, step 1", run.target().thread().getName());
        assertEquals(
                "3 internal of source: Source | internal { made += 1 }",
                run.run("nextTransition").where());
        assertEquals(
                "3 external of stage[0]: Server | on in(job) {",
                run.after(() -> pressWhileNoJobRuns("StepReturn")).where());
        assertEquals("[Job(id=1, size=5)]", run.variable("in").getValue().getValueString());
        assertEquals(
                "3 external of stage[0]: Server | queue.add(job)",
                run.press("StepOver").where());
        assertFalse(run.variable("queue").hasValueChanged());
        IVariable queue = run.press("StepOver").variable("queue");
        assertTrue(queue.hasValueChanged());
        assertEquals(
                KindIcons.of(Kind.STATE),
                DebugUITools.newDebugModelPresentation(SimulationElement.MODEL).getImage(queue));
        assertEquals(
                "5",
                queue.getValue()
                        .getVariables()[0]
                        .getValue()
                        .getVariables()[1]
                        .getValue()
                        .getValueString());
        assertEquals(
                "3 half() | return x / 2",
                run.press("StepOver").press("StepInto").press("StepInto").where());
        assertEquals(
                "3 external of stage[0]: Server | goto busy after half(job.size)",
                run.run("stepBack").where());

        IWatchExpression watch =
                DebugPlugin.getDefault().getExpressionManager().newWatchExpression("job.size + source.made");
        watch.setExpressionContext(Selection.frame().orElseThrow());
        Workbench.awaitEquals(
                "6", () -> watch.getValue() == null ? "" : watch.getValue().getValueString());
        ITextViewer viewer = run.editor().getAdapter(ITextViewer.class);
        assertEquals(
                "<b>job.size</b> = 5<br><br><b>size: real</b> – Job",
                new ModelHover().getHoverInfo2(viewer, new Region(LINE.lastIndexOf("size"), 4)));

        assertEquals("Time 5.5, step 2", run.run("nextStep").target().thread().getName());
        assertEquals("6", run.run("nextInstant").here().moment().time());
        assertEquals(
                "9",
                run.run("nextTransition").run("nextOfComponent").here().moment().time());
        assertEquals("6", run.run("previousOfComponent").here().moment().time());
        Debugger.answer("13");
        assertEquals("14", run.run("goTo").here().moment().time());
        assertEquals("12", run.run("previousInstant").here().moment().time());
        assertEquals("11.5", run.run("previousStep").here().moment().time());
        assertEquals(
                "11 internal of stage[1]: Server | internal { queue.removeFirst(); goto idle }",
                run.run("previousTransition").where());
        assertEquals(
                "Time 3, step 1 (the start of the run)",
                run.run("reverseResume").target().thread().getName());
    }

    @Test
    void everyKindOfBreakpointStops() throws Exception {
        ITextEditor editor = open(LINE);
        SimulationBreakpoint line = Debugger.toggle(editor, "queue.add").orElseThrow();
        narrow(line, "stage[1]", "job.id > 1", "");
        assertEquals("line.devs, line 18 in stage[1] when job.id > 1", line.label());
        assertTrue(line.isPersisted() && line.getMarker().getResource() instanceof IFile);
        Debugger run = Debugger.start(editor);
        assertEquals("8.5 external of stage[1]: Server | queue.add(job)", run.where());
        assertEquals(List.of(line), List.of(run.target().thread().getBreakpoints()));
        assertEquals(Optional.empty(), Debugger.toggle(editor, "queue.add"));

        SimulationBreakpoint phase = Debugger.toggle(editor, "phase idle").orElseThrow();
        assertEquals(
                "11 internal of stage[1]: Server | phase idle",
                run.press("Resume").where());
        assertEquals(
                "8.5 internal of stage[0]: Server | phase idle",
                run.run("reverseResume").where());
        phase.setEnabled(false);

        narrow(Debugger.toggle(editor, "output done").orElseThrow(), "", "", "2");
        assertEquals(
                "14 message at Line.done | output done: Job",
                run.press("Resume").where());
        assertEquals("Job(id=3, size=5)", run.variable("message").getValue().getValueString());

        narrow(Debugger.toggle(editor, "state made").orElseThrow(), "", "made == 6", "");
        assertEquals(
                "Time 18, step 15 (made changed from 5 to 6)",
                run.press("Resume").target().thread().getName());

        SimulationBreakpoint.add(Optional.empty(), BreakpointSpec.parse("time 20.2", "", ""));
        assertEquals("20.5", run.press("Resume").here().moment().time());

        assertEquals(
                "27 external of stage[0]: Server | assert job.id < 9, \"worn out\"",
                run.press("Resume").where());
        assertEquals("assertion failed: worn out", run.here().description());
        assertEquals("[Job(id=9, size=5)]", run.variable("queue").getValue().getValueString());
        Debugger.pressAndGoOn("Resume");
        assertEquals(3, Runs.exitStatus(run.target().getProcess()));
        Workbench.await(
                "the rows", () -> Runs.output(run.target().getProcess()).contains("26,done,\"Job(id=7, size=5)\""));
    }

    @Test
    void aSourceOfTheLibraryShowsItsBreakpointAndTheArrow() throws Exception {
        ITextEditor editor = open("""
                import espalier.frames.*
                coupled Top { component jobs: Generator(Fixed(2)) }
                """);
        SourceText library = BuiltInSources.all().stream()
                .filter(source -> source.text().contains("atomic Generator("))
                .findFirst()
                .orElseThrow();
        ITextEditor shown =
                (ITextEditor) Workbench.page().openEditor(new BuiltInInput(library), ModelEditors.EDITOR_ID);
        String statement = "output { send out(Job(made + 1";
        SimulationBreakpoint breakpoint = Debugger.toggle(shown, statement).orElseThrow();
        int line = Models.document(shown).getLineOffset(breakpoint.getLineNumber() - 1);
        Workbench.awaitEquals(Map.of(BREAKPOINT, line), () -> marksOf(shown));

        Debugger run = Debugger.start(editor);
        assertEquals(List.of(breakpoint), List.of(run.target().thread().getBreakpoints()));
        Workbench.awaitEquals(Map.of(BREAKPOINT, line, ARROW, line), () -> marksOf(shown));
        assertEquals(Optional.empty(), Debugger.toggle(shown, statement));
        Workbench.awaitEquals(Map.of(ARROW, line), () -> marksOf(shown));
    }

    @Test
    void changesByHandAreRepeatedAndSavedAsATest() throws Exception {
        Debugger run = Debugger.start(open(LINE));
        Tree components = Debugger.controls(ComponentsView.ID, Tree.class).get(0);
        Workbench.await("the root", () -> components.getItemCount() == 1);
        Debugger.click(components, components.getItem(0));
        Workbench.awaitEquals("Line", () -> Selection.frame().orElseThrow().component());
        Debugger.answer("Job(0, 1)", "4");
        run.run("inject");
        Debugger.answer("9");
        run.run("goTo");
        Debugger.answer("Recorded");
        Debugger.execute("saveTest");
        IFile saved = run.target().project().getFile("Recorded.devs");
        Workbench.await(
                "the test", () -> Workbench.page().getActiveEditor().getTitle().equals(saved.getName()));
        assertEquals("""
                test Recorded of Line {
                  at 4 send extra(Job(id=0, size=1))
                  at 4.5 expect done(Job(id=0, size=1))
                  at 8 expect done(Job(id=1, size=5))
                  until 8.5
                }
                """, saved.readString());

        SimulationVariable made = run.run("nextTransition").variable("made");
        assertFalse(run.variable("elapsed").supportsValueModification());
        assertEquals("-4", run.after(() -> made.setValue("made * -2")).value("made"));
        Debugger.answer("13");
        assertEquals("-2", run.run("reverseResume").run("goTo").value("source.made"));
    }

    @Test
    void anEndlessLoopCanBeSuspendedAndALostProcessIsReported() throws Exception {
        ITextEditor editor = open("""
                atomic M {
                  state turns = 0
                  phase p after 0 { internal {
                    log "looping"
                    while true { turns = turns % 9 + 1 }
                  } }
                }
                """);
        Debugger run = Debugger.start(editor);
        IProcess process = run.target().getProcess();
        run.after(() -> {
            Debugger.pressAndGoOn("Resume");
            Workbench.await(
                    "the loop",
                    () -> Runs.console(process) != null && Runs.output(process).contains("looping"));
            Debugger.pressAndGoOn("Suspend");
        });
        assertEquals("0 internal of M | while true { turns = turns % 9 + 1 }", run.where());

        ProcessHandle.of(Long.parseLong(process.getAttribute(IProcess.ATTR_PROCESS_ID)))
                .orElseThrow()
                .destroyForcibly();
        Workbench.await("the end of the launch", run.target().getLaunch()::isTerminated);
        Workbench.await(
                "the message", () -> Runs.output(process).contains("the simulation's process has ended unexpectedly"));
    }

    @Test
    void aRunOfAStudyIsDebuggedWithItsDesignAndEndsWithItsLaunch() throws Exception {
        ITextEditor editor = open("""
                atomic Dice(sides: int = 6) {
                  output out: int
                  phase rolling after 1 { output { send out(uniformInt(1, sides)) } }
                }
                experiment Rolls of Dice {
                  vary sides in [1000, 1000000]
                  until 1
                  measure rolled: max on out
                }
                """);
        LaunchSettings study = LaunchSettings.of(LaunchKind.EXPERIMENT, Models.PROJECT)
                .with(Field.EXPERIMENT, "Rolls")
                .with(Field.RESULTS, "rolls");
        assertEquals(
                0,
                Runs.exitStatus(Configurations.draft(study, "study")
                        .launch(ILaunchManager.RUN_MODE, null)
                        .getProcesses()[0]));
        ILaunchConfiguration row = Runs.configure(LaunchSettings.of(LaunchKind.REPLAY, Models.PROJECT)
                .with(Field.STUDY, "rolls")
                .with(Field.RUN, "2"));
        Debugger run = Debugger.launch(editor, () -> DebugUITools.launch(row, ILaunchManager.DEBUG_MODE));
        run.awaitStopAfter(0);
        assertEquals("1000000", run.value("sides"));
        assertEquals("the run has ended", run.press("Resume").here().description());
        IProcess process = run.target().getProcess();
        Workbench.await(
                "the row",
                () -> Runs.console(process) != null && Runs.output(process).contains("1,out,"));
        String rolled = Runs.output(process).strip().replaceAll("(?s).*,", "");
        assertTrue(
                Files.readAllLines(run.target().project().getLocation().toPath().resolve("rolls/runs.csv"))
                        .get(2)
                        .contains("," + rolled));

        ProcessHandle child = ProcessHandle.of(Long.parseLong(process.getAttribute(IProcess.ATTR_PROCESS_ID)))
                .orElseThrow();
        run.target().getLaunch().terminate();
        Workbench.await(
                "the end of the process", () -> !child.isAlive() && run.target().isTerminated());
        assertFalse(run.target().isLost());
    }
}
