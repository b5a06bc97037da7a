package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Times the builder and the editor in the real workbench. Its name keeps it out of the tests: releng/benchmark-ide runs it. */
@ExtendWith(CleanWorkbench.class)
class EditorBenchmark {
    private static final int ROUNDS = 20;

    private final Timings timings = new Timings();

    private final List<Duration> processorTimes = new ArrayList<>();

    @Test
    void measure() throws Exception {
        IProject project = Projects.create("large");
        Projects.setAutoBuilding(false);
        Projects.awaitChecks();
        List<IFile> files = new ArrayList<>();
        project.getWorkspace()
                .run(
                        monitor -> {
                            for (int file = 0; file < LargeWorkspace.FILES; file++) {
                                files.add(create(project, LargeWorkspace.nameOf(file), LargeWorkspace.textOf(file)));
                            }
                        },
                        null);
        timings.report("Full build", 4, () -> build(project));
        Iterator<Duration> eachBuild = processorTimes.iterator();
        timings.report("Its processor time, on all threads", 4, eachBuild::next);
        assertEquals(0, project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length);
        Projects.setAutoBuilding(true);
        System.gc();
        long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();

        measureEditor("the last file", files.get(files.size() - 1));
        measureEditor("the file that all use", files.get(0));
        timings.report("All files checked after an edit of that file", 4, () -> checkAll(files.get(0)));
        measureEditor("a file of 2,000 lines", create(project, "long.devs", LargeWorkspace.longText()));

        timings.add("| Heap in use after the build | | " + (heap >> 20) + " MB | |");
        timings.write();
    }

    private void measureEditor(String which, IFile file) throws Exception {
        Editor editor = new Editor(Models.open(file));
        Projects.awaitChecks();
        timings.report("Marker in " + which, ROUNDS, () -> mark(editor));
        timings.report(
                "Completion of a member in " + which, ROUNDS, () -> complete(editor, "    log waiting.", "sortedBy"));
        timings.report(
                "Completion with imports in " + which, ROUNDS, () -> complete(editor, "    let t = Tal", "Tally"));
    }

    private Duration build(IProject project) throws Exception {
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        Instant start = Instant.now();
        Duration used = processorTime();
        Job build = Job.create(
                "Build", (ICoreRunnable) monitor -> project.build(IncrementalProjectBuilder.FULL_BUILD, monitor));
        build.schedule();
        await("the build", () -> build.getResult() != null);
        Projects.awaitChecks();
        processorTimes.add(processorTime().minus(used));
        return Duration.between(start, Instant.now());
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** From the keystroke that makes an error to its underline. */
    private static Duration mark(Editor editor) throws Exception {
        Instant start = Instant.now();
        Models.edit(editor.part(), "made += 1", "mad += 1");
        awaitEquals(List.of("mad"), () -> Problems.underlined(editor.part()));
        Duration taken = Duration.between(start, Instant.now());
        Models.edit(editor.part(), "mad += 1", "made += 1");
        awaitEquals(List.of(), () -> Problems.underlined(editor.part()));
        return taken;
    }

    /** From the keystroke to the filled list, on a line that is unfinished. The other files are still being checked. */
    private static Duration complete(Editor editor, String line, String expected) throws Exception {
        String anchor = "    waiting.add(job)\n";
        int caret = editor.text().indexOf(anchor) + line.length();
        editor.part().selectAndReveal(caret - line.length(), 0);
        Instant start = Instant.now();
        Models.edit(editor.part(), anchor, line + "\n" + anchor);
        editor.part().selectAndReveal(caret, 0);
        editor.operation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        await("the proposals", () -> Dialogs.all(Table.class).stream().anyMatch(list -> list.getItemCount() > 1));
        Duration taken = Duration.between(start, Instant.now());
        assertTrue(Arrays.stream(Dialogs.all(Table.class).get(0).getItems())
                .anyMatch(item -> item.getText().startsWith(expected)));

        Event escape = new Event();
        escape.character = SWT.ESC;
        editor.widget().notifyListeners(SWT.KeyDown, escape);
        await("the list to close", () -> Dialogs.all(Table.class).isEmpty());
        await("the line's error", () -> !Problems.underlined(editor.part()).isEmpty());
        Models.edit(editor.part(), line + "\n", "");
        awaitEquals(List.of(), () -> Problems.underlined(editor.part()));
        return taken;
    }

    private static Duration checkAll(IFile file) throws Exception {
        Projects.awaitChecks();
        Instant start = Instant.now();
        Models.edit(Models.open(file), "\n", " \n");
        Projects.awaitChecks();
        return Duration.between(start, Instant.now());
    }

    private static IFile create(IProject project, String path, String text) throws CoreException {
        if (project.getFile(path).getParent() instanceof IFolder folder && !folder.exists()) {
            folder.create(true, true, null);
        }
        return Projects.file(project, path, text);
    }
}
