package org.espalier.ui.tests;

import com.google.common.collect.Streams;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.ui.IEditorPart;
import org.espalier.sirius.handles.Handle;

/** A diagram in Sirius's editor. Its tools run as the commands that the editor builds for a gesture. */
record SiriusDiagram(SiriusSession session, IEditorPart editor) {
    static final String DIAGRAM = "org.eclipse.sirius.diagram";

    /** The value of a feature of one of Sirius's models, or null if it has no such feature. */
    static Object get(EObject element, String feature) {
        EStructuralFeature found = element.eClass().getEStructuralFeature(feature);
        return found == null ? null : element.eGet(found);
    }

    EObject diagram() throws Exception {
        return new Foreign(editor).call("getRepresentation").as(EObject.class);
    }

    List<String> ids() throws Exception {
        return views().map(SiriusDiagram::idOf).toList();
    }

    EObject view(String id) throws Exception {
        return views().filter(view -> idOf(view).equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No view of '" + id + "'"));
    }

    /** Of each node that has a place of its own, by id. */
    Map<String, List<Integer>> positions() throws Exception {
        Map<String, List<Integer>> positions = new TreeMap<>();
        new Foreign(editor).call("getDiagram").as(EObject.class).eAllContents().forEachRemaining(node -> {
            if (get(node, "layoutConstraint") instanceof EObject place
                    && get(node, "element") instanceof EObject view
                    && get(view, "target") != null
                    && get(place, "x") != null) {
                positions.putIfAbsent(idOf(view), List.of((Integer) get(place, "x"), (Integer) get(place, "y")));
            }
        });
        return positions;
    }

    Command command(ToolUse use) throws Exception {
        EObject tool = Streams.stream(((EObject) get(diagram(), "description")).eAllContents())
                .filter(each -> each.eContainingFeature().getName().equals("ownedTools")
                        && use.tool().equals(get(each, "name")))
                .findFirst()
                .orElseThrow();
        Foreign factory =
                new Foreign(editor).call("getEmfCommandFactoryProvider").call("getCommandFactory", session.domain());
        // Sirius would ask for the name of a new diagram.
        factory.call(
                "setUserInterfaceCallBack",
                Foreign.type(SiriusSession.CORE, "tools.api.command.ui.NoUICallback")
                        .create());
        EObject view = view(use.item());
        Foreign command = switch (tool.eClass().getName()) {
            case "NodeCreationDescription" -> factory.call("buildCreateNodeCommandFromTool", view, tool);
            case "ContainerCreationDescription" -> factory.call("buildCreateContainerCommandFromTool", view, tool);
            case "EdgeCreationDescription" ->
                factory.call("buildCreateEdgeCommandFromTool", view, view(use.argument()), tool);
            case "ReconnectEdgeDescription" ->
                factory.call(
                        "buildReconnectEdgeCommandFromTool",
                        tool,
                        view,
                        get(view, use.tool().equals("Move source") ? "sourceNode" : "targetNode"),
                        view(use.argument()));
            case "SelectionWizardDescription" ->
                factory.call(
                        "buildSelectionWizardCommandFromTool",
                        tool,
                        view,
                        List.of(SiriusModels.choice((Handle) get(view, "target"), use.argument())));
            case "DirectEditLabel" -> factory.call("buildDirectEditLabelFromTool", view, tool, use.argument());
            case "DeleteElementDescription" -> factory.call("buildDeleteDiagramElement", view);
            case "DoubleClickDescription" -> factory.call("buildDoubleClickOnElementCommandFromTool", view, tool);
            default -> factory.call("buildGenericToolCommandFromTool", view, tool);
        };
        return command.as(Command.class);
    }

    void use(ToolUse use) throws Exception {
        session.execute(command(use));
    }

    void toggleLayer() throws Exception {
        Object layer = new Foreign(get((EObject) get(diagram(), "description"), "additionalLayers"))
                .elements()
                .get(0);
        session.execute(Foreign.type(DIAGRAM, "tools.api.command.ChangeLayerActivationCommand")
                .create(session.domain(), diagram(), layer, SiriusSession.MONITOR)
                .as(Command.class));
    }

    void validate() throws Exception {
        Foreign.type(DIAGRAM + ".ui", "part.ValidateAction")
                .call("runValidation", new Foreign(editor).call("getDiagram"));
        SiriusSession.settle();
    }

    String statusLine() throws Exception {
        Field message = SubStatusLineManager.class.getDeclaredField("errorMessage");
        message.setAccessible(true);
        return (String) message.get(editor.getEditorSite().getActionBars().getStatusLineManager());
    }

    private Stream<EObject> views() throws Exception {
        return Streams.stream(diagram().eAllContents()).filter(view -> get(view, "target") instanceof Handle);
    }

    private static String idOf(EObject view) {
        return ((Handle) get(view, "target")).getId();
    }
}
