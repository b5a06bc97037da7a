package org.espalier.ui.tests;

import static org.espalier.ui.tests.Problems.errorLines;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.espalier.ui.workspace.ModelNature;
import org.espalier.ui.workspace.ProjectSources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class BuilderTest {
    private static final String DECLARES = "const SIZE = 3\n";
    private static final String USES = "\nconst TWICE = 2 * SIZE\n";

    @Test
    void natureBringsItsBuilderOnce() throws Exception {
        IProject project = Projects.create("p");
        ModelNature.addTo(project, null);
        assertTrue(project.isNatureEnabled("org.espalier.ui.nature"));
        assertEquals(
                List.of("org.espalier.ui.builder"),
                Arrays.stream(project.getDescription().getBuildSpec())
                        .map(ICommand::getBuilderName)
                        .toList());
    }

    @Test
    void buildMarksClosedFilesAndCleanUnmarksThem() throws Exception {
        IProject project = Projects.create("p");
        Projects.setAutoBuilding(false);
        try {
            Projects.awaitChecks();
            IFile user = Projects.file(project, "user.devs", USES);
            project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
            assertEquals(List.of(2), errorLines(user));

            project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
            assertEquals(List.of(), errorLines(user));
        } finally {
            Projects.setAutoBuilding(true);
        }
    }

    @Test
    void buildRunsNoJava() throws Exception {
        System.setProperty("espalier.tests.touched", "no");
        IFile file = Projects.file(Projects.create("p"), "m.devs", """
                function touch(name: text): text java "java.lang.System.clearProperty"
                const TOUCHED = touch("espalier.tests.touched")
                const WRONG = unknown
                """);
        awaitEquals(List.of(3), () -> errorLines(file));
        assertEquals("no", System.clearProperty("espalier.tests.touched"));
    }

    @Test
    void markersOfUnaffectedFilesAreLeftAlone() throws Exception {
        IProject project = Projects.create("p");
        IFile user = Projects.file(project, "user.devs", USES);
        IFile other = Projects.file(project, "other.devs", "const C = 1\n");
        awaitEquals(List.of(2), () -> errorLines(user));
        Projects.awaitChecks();
        IMarker marker = user.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];

        Projects.file(project, "other.devs", "const C = true + 1\n");
        awaitEquals(List.of(1), () -> errorLines(other));
        assertTrue(marker.exists());
    }

    @Test
    void referencedProjectsArePartOfTheModelBase() throws Exception {
        IProject base = Projects.create("base");
        IFile size = Projects.file(base, "size.devs", DECLARES);
        // The cycle does no harm.
        Projects.create("middle", "base", "top");
        IProject top = Projects.create("top");
        IFile user = Projects.file(top, "user.devs", USES);
        awaitEquals(List.of(2), () -> errorLines(user));

        Projects.reference(top, "middle");
        awaitEquals(List.of(), () -> errorLines(user));
        assertEquals(
                List.of(user, size),
                List.copyOf(ProjectSources.read(top).byFile().keySet()));

        Projects.file(base, "size.devs", "");
        awaitEquals(List.of(2), () -> errorLines(user));

        Models.document(Models.open(size)).set(DECLARES);
        awaitEquals(List.of(), () -> errorLines(user));

        Workbench.page().closeAllEditors(false);
        Projects.file(base, "size.devs", DECLARES);
        base.close(null);
        awaitEquals(List.of(2), () -> errorLines(user));
    }

    @Test
    void aProjectWhoseSettingsAreGoneHasNoSources() throws Exception {
        IProject project = Models.create("user.devs", USES).getProject();

        ProjectSources sources = ProjectSources.read(project, file -> {
            throw new IllegalStateException("Preference node has been removed.");
        });

        assertEquals(Map.of(), sources.byFile());
    }

    @Test
    void fileThatStopsBeingAModelLosesItsMarkers() throws Exception {
        IProject project = Projects.create("p");
        IFile user = Projects.file(project, "user.devs", USES);
        awaitEquals(List.of(2), () -> errorLines(user));
        user.move(project.getFile("user.txt").getFullPath(), true, null);
        awaitEquals(List.of(), () -> errorLines(project.getFile("user.txt")));
    }
}
