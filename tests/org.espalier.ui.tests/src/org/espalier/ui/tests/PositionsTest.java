package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Positions that were set by hand follow their models and files. */
@ExtendWith(CleanWorkbench.class)
class PositionsTest {
    private static final String INNER = "atomic A {}\ncoupled Inner { component part: A }\n";
    private static final String OUTER = "coupled Outer { component part: Inner }\n";

    private IFile inner;
    private IFile positions;

    @BeforeEach
    void create() throws CoreException {
        inner = Models.create("inner.devs", INNER);
        positions = Models.create("inner.layout", layout("Inner part 1 2"));
    }

    @Test
    void aNewNameReachesTheClosedDiagramsThatHaveIt() throws Exception {
        Models.create("outer.devs", OUTER);
        IFile outer = Models.create("outer.layout", layout("Outer part 3 4", "Outer part.part 5 6"));

        Refactorings.rename(inner, "part", "piece");
        Refactorings.rename(inner, "Inner", "Core");
        assertEquals(layout("Core piece 1 2"), positions.readString());
        assertEquals(layout("Outer part 3 4", "Outer part.piece 5 6"), outer.readString());

        Refactorings.undo();
        assertEquals(layout("Inner piece 1 2"), positions.readString());
    }

    @Test
    void aNameGivenInADiagramReachesAnotherAndOutlastsLeavingItUnsaved() throws Exception {
        IFile outer = Models.create("outer.layout", layout("Outer box 3 4"));
        try {
            Diagrams diagram = Diagrams.open("outer.devs", OUTER.replace("part", "box"))
                    .click("box")
                    .set("Model's name", "Core");
            assertEquals(layout("Core part 1 2"), positions.readString());

            diagram.set("Name", "whole").drillInto("whole");
            Workbench.awaitEquals(layout("Outer box 3 4", "Outer whole 3 4"), outer::readString);
        } finally {
            Diagrams.close();
        }
    }

    @Test
    void theFileIsRenamedAndMovedWithItsModels() throws Exception {
        IProject other = Projects.create("other");

        assertEquals(List.of(), rename("core.devs"));
        assertEquals(List.of(), move(other, inner.getProject().getFile("core.devs")));
        assertEquals(layout("Inner part 1 2"), other.getFile("core.layout").readString());

        Refactorings.undo();
        Refactorings.undo();
        assertEquals(List.of(), move(other, inner, positions));
        assertEquals(layout("Inner part 1 2"), other.getFile("inner.layout").readString());
    }

    @Test
    void aFileInTheWayIsNotOverwritten() throws Exception {
        IFile taken = Models.create("core.layout", "mine");

        assertEquals(
                List.of("core.layout exists there already, so the positions of the diagrams stay behind."),
                rename("core.devs"));
        assertEquals("mine", taken.readString());
        assertTrue(positions.exists());
    }

    private List<String> rename(String name) throws CoreException {
        RenameResourceDescriptor renaming = new RenameResourceDescriptor();
        renaming.setResourcePath(inner.getFullPath());
        renaming.setNewName(name);
        return Refactorings.perform(renaming);
    }

    private static List<String> move(IProject destination, IResource... files) throws CoreException {
        MoveResourcesDescriptor move = new MoveResourcesDescriptor();
        move.setResourcesToMove(files);
        move.setDestination(destination);
        return Refactorings.perform(move);
    }

    private static String layout(String... lines) {
        return "espalier-layout 1\n\n" + String.join("\n\n", lines) + "\n";
    }
}
