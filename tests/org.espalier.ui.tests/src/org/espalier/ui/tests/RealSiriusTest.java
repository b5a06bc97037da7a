package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.espalier.sirius.resource.Shown;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;

/** The viewpoint in real Sirius. It runs if the property {@code sirius.bundles} names a folder with Sirius and what that needs. */
@EnabledIfSystemProperty(
        named = "sirius.bundles",
        matches = ".+",
        disabledReason = "-Dsirius.bundles names no folder with Sirius")
@ExtendWith(CleanWorkbench.class)
class RealSiriusTest {
    private static final String SHOP = SiriusModels.TEXTS.get("shop.devs");
    private static final ToolUse DELETION = new ToolUse("Shop", "Delete", "back", "", "");

    /** Sirius keeps the failures of expressions out of the platform's log. */
    private static final List<String> FAILURES = new CopyOnWriteArrayList<>();

    private IProject project;
    private SiriusSession session;

    @BeforeAll
    static void listenToSirius() throws Exception {

        Class<?> logger = Foreign.type(SiriusSession.CORE, "business.api.logger.RuntimeLogger")
                .as(Class.class);
        Object collector =
                Proxy.newProxyInstance(logger.getClassLoader(), new Class<?>[] {logger}, (proxy, method, arguments) -> {
                    if (method.getName().matches("error|warning")) {
                        FAILURES.add(Arrays.toString(arguments));
                    }
                    return method.getDeclaringClass() == Object.class ? method.invoke(logger, arguments) : null;
                });
        Foreign.type(SiriusSession.CORE, "business.api.logger.RuntimeLoggerManager")
                .instance()
                .call("add", collector);
    }

    @BeforeEach
    void openSession() throws Exception {
        FAILURES.clear();
        project = SiriusModels.create();
        session = new SiriusSession(project);
    }

    @AfterEach
    void closeSession() throws Exception {
        session.close();
        assertEquals(List.of(), FAILURES);
    }

    @Test
    void eachDiagramShowsAllItsItemsInOurLayout() throws Exception {
        for (String name : List.of("Shop", "Till", "Lines", "Manual", "Lines.Line.stages", "Racks")) {
            assertShowsAll(name, session.open(name));
        }
        Map<String, List<Integer>> places = session.open("Shop").positions();
        assertEquals(places.get("door:out").get(1), places.get("till:in").get(1));
        assertTrue(places.get("door").get(0) < places.get("till").get(0));
    }

    @Test
    void eachToolEditsTheSavedTextAndUndoRestoresIt() throws Exception {
        for (ToolUse use : ToolUse.ALL) {
            SiriusDiagram diagram = session.open(use.drawing());
            Map<String, List<Integer>> places = diagram.positions();
            diagram.use(use);
            session.save();
            use.verify(SiriusModels.saved(project));
            assertShowsAll(use.drawing(), diagram);

            session.undo();
            session.save();
            assertEquals(SiriusModels.TEXTS, SiriusModels.saved(project), use.toString());
            assertEquals(places, diagram.positions(), use.toString());
        }
    }

    @Test
    void anIllegalCouplingIsRefusedWithItsReason() throws Exception {
        SiriusDiagram shop = session.open("Shop");
        assertFalse(shop.command(new ToolUse("Shop", "Coupling", "door:out", ":notice", ""))
                .canExecute());
        assertTrue(shop.statusLine().matches(".*int.*text.*|.*text.*int.*"), shop.statusLine());
        assertFalse(shop.command(new ToolUse("Shop", "Delete", "", "", "")).canExecute());
    }

    @Test
    void aRenamingKeepsPositionsInClosedDiagramsToo() throws Exception {
        List<Integer> place = session.open("Shop").positions().get("till:in");
        reopenSession();
        session.open("Till").use(new ToolUse("Till", "Edit", ":in", "queue", ""));
        session.open("Till").use(new ToolUse("Till", "Edit", "", "Desk", ""));
        Map<String, List<Integer>> places = session.open("Desk").positions();
        reopenSession();
        assertEquals(place, session.open("Shop").positions().get("till:queue"));
        assertEquals(places, session.open("Desk").positions());
    }

    @Test
    void aSyntaxErrorLosesNeitherTextNorPositions() throws Exception {
        SiriusDiagram shop = session.open("Shop");
        Map<String, List<Integer>> places = shop.positions();
        String broken = SHOP.replace("component door:", "component (");
        rewrite("shop.devs", broken);
        shop.use(DELETION);
        assertEquals(places, shop.positions());
        reopenSession();
        assertEquals(broken, SiriusModels.saved(project).get("shop.devs"));

        reopenSession();
        rewrite("shop.devs", SHOP);
        assertEquals(places, session.open("Shop").positions());
    }

    @Test
    void aDiagramFollowsItsTextAndOtherFiles() throws Exception {
        SiriusDiagram shop = session.open("Shop");
        Map<String, List<Integer>> places = shop.positions();
        rewrite("shop.devs", SHOP.replace("  component door", "  component yard: Yard\n  component door"));
        assertTrue(shop.ids().contains("yard"));
        assertTrue(shop.positions().entrySet().containsAll(places.entrySet()));
        rewrite("yard.devs", "atomic Yard { input gate }");
        assertTrue(shop.ids().contains("yard:gate"));
        shop.use(DELETION);
        session.save();
        assertTrue(SiriusModels.saved(project).get("shop.devs").matches("(?s).*yard: Yard(?!.*Back).*"));
    }

    @Test
    void aFileThatComesBackFindsItsDiagram() throws Exception {
        Map<String, List<Integer>> places = session.open("Racks").positions();
        reopenSession();
        project.getFile("racks.devs").delete(true, null);
        SiriusSession.settle();
        rewrite("racks.devs", SiriusModels.TEXTS.get("racks.devs"));
        reopenSession();
        assertEquals(places, session.open("Racks").positions());
    }

    @Test
    void aRenamingReachesAReferencedProject() throws Exception {
        IProject library = Projects.create("library");
        Projects.file(library, "yard.devs", "atomic Yard { input gate }");
        Projects.reference(project, "library");
        rewrite("shop.devs", SHOP.replace("Back", "Yard"));
        SiriusDiagram shop = session.open("Shop");
        Projects.file(library, "yard.devs", "atomic Yard { input gate; input path }");
        SiriusSession.settle();
        assertTrue(shop.ids().contains("back:path"));
        shop.use(new ToolUse("Shop", "Edit", "back:gate", "arch", ""));
        session.save();
        assertEquals(
                "atomic Yard { input arch; input path }",
                library.getFile("yard.devs").readString());
    }

    @Test
    void aDoubleClickDrillsDownAsFarAsTheLibrary() throws Exception {
        session.open("Shop").use(new ToolUse("Shop", "Open inside", "back", "", ""));
        assertEquals(List.of("Back", "Shop"), session.diagramNames());
        session.open("Back").use(new ToolUse("Back", "Open inside", "wait", "", ""));
        reopenSession();
        assertEquals(List.of("Back", "Delay", "Shop"), session.diagramNames());
    }

    @Test
    void aLayerExpandsCoupledComponents() throws Exception {
        SiriusDiagram shop = session.open("Shop");
        shop.toggleLayer();
        assertEquals(
                List.of(
                        "back.wait",
                        "back.wait:in",
                        "back.wait:out",
                        "back.wait:out -> back:out",
                        "back:in -> back.wait:in"),
                shop.ids().stream().filter(id -> id.contains("wait")).sorted().toList());
        shop.toggleLayer();
        assertFalse(shop.ids().contains("back.wait"));
    }

    @Test
    void validationMarksTheItemsWithErrors() throws Exception {
        rewrite("shop.devs", SHOP.replace("Back", "Yard"));
        session.open("Shop").validate();
        List<String> errors = Arrays.stream(project.getFile("representations.aird")
                        .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
        assertTrue(errors.size() == 1 && errors.get(0).contains("'Yard'"), errors.toString());
    }

    private void assertShowsAll(String name, SiriusDiagram diagram) throws Exception {
        assertEquals(
                Shown.of(session.drawing(name)).orElseThrow().closedDiagram().items().stream()
                        .map(item -> item.id().path())
                        .sorted()
                        .toList(),
                diagram.ids().stream().sorted().toList());
    }

    private void rewrite(String file, String text) throws Exception {
        session.save();
        Projects.file(project, file, text);
        SiriusSession.settle();
    }

    private void reopenSession() throws Exception {
        session.close();
        session = new SiriusSession(project);
    }
}
