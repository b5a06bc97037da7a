package org.espalier.ui.tests;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.text.ITextSelection;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.Line;
import org.espalier.sirius.handles.Shape;
import org.espalier.sirius.services.ChangeServices;
import org.espalier.sirius.services.ConnectionServices;
import org.espalier.sirius.services.ContentServices;
import org.espalier.sirius.services.CreationServices;
import org.espalier.sirius.services.NavigationServices;
import org.espalier.sirius.services.ProblemServices;
import org.espalier.sirius.services.StyleServices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.w3c.dom.Element;

/** The viewpoint's services, without Sirius. */
@ExtendWith(CleanWorkbench.class)
class SiriusServicesTest {
    private final ResourceSet resources = new ResourceSetImpl();
    private IProject project;

    @BeforeEach
    void createProject() throws Exception {
        project = SiriusModels.create();
    }

    @Test
    void eachToolsExpressionsEditTheText() throws Exception {
        Odesign odesign = new Odesign();
        for (ToolUse use : ToolUse.ALL) {
            Drawing drawing = drawing(use.drawing());
            Element tool = odesign.tools(drawing.eClass().getName())
                    .filter(each -> each.getAttribute("name").equals(use.tool()))
                    .findFirst()
                    .orElseThrow();
            Map<String, Object> variables = variablesOf(use, tool.getAttribute("xsi:type"));
            if (tool.hasAttribute("precondition")) {
                assertEquals(
                        true, odesign.parse(tool.getAttribute("precondition")).evaluate(variables), use.toString());
            }
            odesign.parse(Odesign.within(tool, "firstModelOperations")
                            .findFirst()
                            .orElseThrow()
                            .getAttribute("browseExpression"))
                    .evaluate(variables);
            use.verify(SiriusModels.held(resources, project));
            resources.getResources().forEach(Resource::unload);
        }
    }

    @Test
    void eachToolThatEditsHasAUse() throws Exception {
        Odesign odesign = new Odesign();
        Set<String> tools = Stream.of("Shop", "Till", "Lines", "Racks")
                .map(name -> drawing(name).eClass().getName())
                .flatMap(type -> odesign.tools(type).map(tool -> type + " " + tool.getAttribute("name")))
                .filter(tool -> !tool.matches("\\w+ (Open .*|Keep|Espalier)"))
                .collect(toSet());
        assertEquals(
                tools,
                ToolUse.ALL.stream()
                        .map(use -> drawing(use.drawing()).eClass().getName() + " " + use.tool())
                        .collect(toSet()));
    }

    @Test
    void illegalConnectionsAreRefusedAndChangeNothing() {
        ConnectionServices lines = new ConnectionServices();
        assertFalse(lines.canConnect(shape("Shop", "door:out"), shape("Shop", ":notice")));
        assertFalse(lines.canConnect(shape("Shop", "back:in"), shape("Shop", "door:out")));
        assertFalse(lines.canConnectInternally(shape("Till", "idle"), shape("Till", ":in")));
        assertFalse(lines.canMoveTarget(line("Shop", "till:out -> :sold"), shape("Shop", ":notice")));
        assertFalse(lines.canMoveSource(line("Racks", "local -> front"), shape("Racks", "store")));
        lines.connect(shape("Shop", "door:out"), shape("Shop", ":notice"));
        new ChangeServices().edit(shape("Shop", "door"), "two words");
        assertEquals(SiriusModels.TEXTS, SiriusModels.held(resources, project));
    }

    @Test
    void contentIsThatOfTheText() {
        ContentServices content = new ContentServices();
        assertTrue(content.isDeclared(drawing("Shop")));
        assertEquals(List.of(shape("Shop", "")), content.frame(drawing("Shop")));
        assertEquals(List.of(":sold", ":notice", "door", "till", "back"), ids(content.children(shape("Shop", ""))));
        assertEquals(List.of("door:out -> till:in", "till:out -> :sold"), ids(content.lines(drawing("Shop"))));
        assertEquals(
                List.of("back:in -> back.wait:in", "back.wait:out -> back:out"),
                ids(content.innerLines(drawing("Shop"))));
        assertEquals(List.of("idle"), ids(content.sourceShape(line("Till", "idle -> busy"))));
        assertEquals(List.of("busy"), ids(content.targetShape(line("Till", "idle -> busy"))));
        List<String> models = ids(new CreationServices().models(drawing("Shop")));
        assertTrue(models.containsAll(List.of("Till", "Racks", "espalier.basic.Delay")), models.toString());
    }

    @Test
    void insidesShowWithASecondLayer() {
        ContentServices content = new ContentServices();
        assertEquals(List.of(), content.insides(shape("Shop", "back"), diagramWith(List.of("Default"))));
        assertTrue(content.insides(shape("Shop", "back"), diagramWith(List.of("Default", "Insides")))
                .contains(shape("Shop", "back.wait")));
    }

    @Test
    void stylesFollowTheItems() {
        StyleServices style = new StyleServices();
        assertEquals("?in\n@item > 0", style.label(line("Till", "idle -> busy")));
        assertEquals("phase idle", style.description(shape("Till", "idle")));
        assertTrue(style.width(shape("Shop", "till")) > style.width(shape("Shop", "door")));
        assertTrue(style.height(shape("Shop", "")) > style.height(shape("Shop", "door")));
        Shape door = shape("Shop", "door");
        assertTrue(style.isStacked(shape("Shop", "till")) && !style.isStacked(door));
        assertTrue(style.isComposite(shape("Shop", "back")) && !style.isComposite(door));
        assertTrue(style.isConditional(shape("Lines", "Line.stages.door")) && !style.isConditional(door));
        assertTrue(style.isPassive(shape("Till", "idle")) && !style.isPassive(shape("Till", "busy")));
        Shape person = shape("Manual", "Line.stages.stage.worker.Person");
        Shape robot = shape("Manual", "Line.stages.stage.worker.Robot");
        assertTrue(style.isChosen(person) && !style.isChosen(robot));
        assertTrue(style.isExcluded(robot) && !style.isExcluded(person));
    }

    @Test
    void directEditBeginsWithTheNameOrTheGuard() {
        ChangeServices change = new ChangeServices();
        assertEquals("till", change.editedText(shape("Shop", "till")));
        assertEquals("item > 0", change.editedText(line("Till", "idle -> busy")));
        assertFalse(change.isChoice(shape("Lines", "Line.stages.door")));
    }

    @Test
    void problemsGoToTheirItems() throws Exception {
        Projects.file(project, "shop.devs", "coupled Shop {\n component till: Till\n component gate: Gate\n}");
        ProblemServices problems = new ProblemServices();
        assertTrue(problems.errors(shape("Shop", "gate")).matches(".*'Gate'.* \\(line 3\\)"));
        assertTrue(problems.warnings(shape("Shop", "till")).matches(".*\\bin\\b.* \\(line 2\\)"));
        assertTrue(problems.hasNoErrors(shape("Shop", "till")) && !problems.hasNoErrors(shape("Shop", "gate")));
        assertTrue(problems.hasNoWarnings(shape("Shop", "")) && !problems.hasNoWarnings(shape("Shop", "till")));
    }

    @Test
    void shapesLeadToOtherDrawingsAndToTheirText() {
        NavigationServices navigation = new NavigationServices();
        assertEquals(List.of(drawing("Till")), navigation.inside(shape("Shop", "till")));
        assertEquals(List.of(drawing("Lines.Line.stages")), navigation.inside(shape("Lines", "Line.stages")));
        assertEquals(List.of(), navigation.inside(shape("Till", "idle")));
        Handle delay = navigation.enter(shape("Back", "wait")).get(0);
        assertTrue(ids(new ContentServices().children(delay)).containsAll(List.of(":in", ":out")));

        assertTrue(navigation.isAtomic(delay) && navigation.isCoupled(drawing("Shop")) && !navigation.isCoupled(delay));
        assertTrue(navigation.isSes(drawing("Manual")) && navigation.isArchitecture(drawing("Racks")));

        navigation.showInText(shape("Till", "shut"));
        assertEquals(
                "phase shut",
                ((ITextSelection) Workbench.page()
                                .getActiveEditor()
                                .getSite()
                                .getSelectionProvider()
                                .getSelection())
                        .getText());
    }

    private Map<String, Object> variablesOf(ToolUse use, String kind) {
        Map<String, Object> variables = new HashMap<>();
        Handle item = SiriusModels.handle(drawing(use.drawing()), use.item());
        Stream.of("self", "container", "element", "source", "preSource").forEach(name -> variables.put(name, item));
        variables.put("arg0", use.argument());
        if (kind.contains("Wizard")) {
            variables.put("element", SiriusModels.choice(item, use.argument()));
        } else if (kind.contains("Edge")) {
            Stream.of("target", "preTarget").forEach(name -> variables.put(name, shape(use.drawing(), use.argument())));
        }
        return variables;
    }

    private static EObject diagramWith(List<String> layers) {
        EAttribute active = EcoreFactory.eINSTANCE.createEAttribute();
        active.setName("activatedLayers");
        active.setEType(EcorePackage.Literals.ESTRING);
        active.setUpperBound(-1);
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.getEStructuralFeatures().add(active);
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
        EObject diagram = EcoreUtil.create(type);
        diagram.eSet(active, layers);
        return diagram;
    }

    private Drawing drawing(String name) {
        return SiriusModels.drawing(resources, project, name);
    }

    private Shape shape(String drawing, String id) {
        return (Shape) SiriusModels.handle(drawing(drawing), id);
    }

    private Line line(String drawing, String id) {
        return (Line) SiriusModels.handle(drawing(drawing), id);
    }

    private static List<String> ids(List<? extends Handle> handles) {
        return handles.stream().map(Handle::getId).toList();
    }
}
