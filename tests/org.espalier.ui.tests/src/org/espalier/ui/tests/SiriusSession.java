package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.espalier.sirius.handles.Drawing;

/** The session of a modeling project in real Sirius, with Espalier's viewpoint selected. */
final class SiriusSession {
    static final String CORE = "org.eclipse.sirius";
    static final String UI = "org.eclipse.sirius.ui";
    static final IProgressMonitor MONITOR = new NullProgressMonitor();

    private final IProject project;
    private final Foreign session;

    SiriusSession(IProject project) throws Exception {
        this.project = project;
        URI aird = URI.createPlatformResourceURI(project.getName() + "/representations.aird", true);
        if (!project.hasNature(CORE + ".nature.modelingproject")) {
            Foreign.type(UI, "tools.api.project.ModelingProjectManager")
                    .instance()
                    .call("convertToModelingProject", project, MONITOR);
        }
        settle();
        session = Foreign.type(CORE, "business.api.session.SessionManager")
                .instance()
                .call("getSession", aird, MONITOR);
        session.call("open", MONITOR);
        EObject viewpoint = Foreign.type(CORE, "business.api.componentization.ViewpointRegistry")
                .call("getInstance")
                .call("getViewpoint", URI.createURI("viewpoint:/org.espalier.sirius/Espalier"))
                .as(EObject.class);
        write(() -> Foreign.type(CORE, "business.api.session.ViewpointSelector")
                .create(session)
                .call("selectViewpoint", viewpoint, false, MONITOR));
    }

    static void settle() throws Exception {
        Workbench.await(
                "Sirius to rest",
                () -> Job.getJobManager().isIdle()
                        && Stream.of(Job.getJobManager().find(null))
                                .noneMatch(job -> job.getName().equals("Refreshing diagrams"))
                        && !Display.getCurrent().readAndDispatch());
    }

    EditingDomain domain() throws Exception {
        return session.call("getTransactionalEditingDomain").as(EditingDomain.class);
    }

    Drawing drawing(String name) throws Exception {
        return SiriusModels.drawing(domain().getResourceSet(), project, name);
    }

    SiriusDiagram open(String name) throws Exception {
        return open(drawing(name));
    }

    /** Makes the diagram if there is none. */
    SiriusDiagram open(Drawing drawing) throws Exception {
        Foreign dialects =
                Foreign.type(CORE, "business.api.dialect.DialectManager").instance();
        Foreign descriptions = dialects.call(
                "getAvailableRepresentationDescriptions", session.call("getSelectedViewpoints", false), drawing);
        if (dialects.call("getRepresentations", drawing, session).elements().isEmpty()) {
            write(() -> dialects.call(
                    "createRepresentation",
                    drawing.getId(),
                    drawing,
                    descriptions.elements().get(0),
                    session,
                    MONITOR));
        }
        Foreign diagram =
                dialects.call("getRepresentations", drawing, session).elements().get(0);
        Foreign editor = Foreign.type(UI, "business.api.dialect.DialectUIManager")
                .instance()
                .call("openEditor", session, diagram, MONITOR);
        settle();
        return new SiriusDiagram(this, editor.as(IEditorPart.class));
    }

    List<String> diagramNames() throws Exception {
        return Foreign.type(CORE, "business.api.dialect.DialectManager")
                .instance()
                .call("getAllRepresentationDescriptors", session)
                .elements()
                .stream()
                .map(descriptor -> descriptor.as(EObject.class))
                .filter(descriptor -> !((EObject) SiriusDiagram.get(descriptor, "target")).eIsProxy())
                .map(descriptor -> (String) SiriusDiagram.get(descriptor, "name"))
                .sorted()
                .toList();
    }

    void execute(Command command) throws Exception {
        assertTrue(command.canExecute(), command.getLabel());
        domain().getCommandStack().execute(command);
        settle();
    }

    void undo() throws Exception {
        domain().getCommandStack().undo();
        settle();
    }

    void save() throws Exception {
        session.call("save", MONITOR);
        settle();
    }

    void close() throws Exception {
        save();
        Workbench.page().closeAllEditors(false);
        settle();
        session.call("close", MONITOR);
        settle();
    }

    void write(Callable<?> change) throws Exception {
        execute(new IdentityCommand() {
            @Override
            public void execute() {
                assertDoesNotThrow(change::call);
            }
        });
    }
}
