package org.espalier.sirius;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/** All that is asked of Sirius. It goes by reflection, because Sirius cannot be had at build time. */
public final class Sirius {
    static final String DIAGRAM_EDITOR = "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";
    private static final String CORE = "org.eclipse.sirius";

    private interface Request<T> {
        T make() throws ReflectiveOperationException;
    }

    private Sirius() {}

    /** Has the session of an element save and reload another resource too. It needs a write transaction. */
    public static void addToSession(EObject member, Resource resource) {
        sessionOf(member)
                .ifPresent(session -> ask(() -> load("business.api.session.Session")
                        .getMethod("addSemanticResource", URI.class, IProgressMonitor.class)
                        .invoke(session, resource.getURI(), new NullProgressMonitor())));
    }

    private static Optional<?> sessionOf(EObject member) {
        return ask(() -> {
            Class<?> manager = load("business.api.session.SessionManager");
            return manager.getMethod("getSession", EObject.class).invoke(instanceOf(manager), member);
        });
    }

    /** Whether there can be diagram editors. */
    static boolean isInWorkbench() {
        return isInstalled() && PlatformUI.isWorkbenchRunning();
    }

    static void registerViewpoints(String description) {
        ask(() -> {
            Class<?> registry = load("business.api.componentization.ViewpointRegistry");
            return registry.getMethod("registerFromPlugin", String.class)
                    .invoke(registry.getMethod("getInstance").invoke(null), description);
        });
    }

    static Optional<EObject> diagramOf(IEditorPart editor) {
        return ask(() -> (EObject) call(editor, "getRepresentation"));
    }

    /** Sirius rebuilds its diagram editors after it has reloaded a file. */
    static boolean isRebuilding(IEditorPart editor) {
        return ask(() -> call(editor, "getDiagramEditPart"))
                .flatMap(part -> ask(() -> call(part, "isActive")))
                .filter(Boolean.FALSE::equals)
                .isPresent();
    }

    /** It needs a write transaction. */
    static void refresh(EObject diagram) {
        ask(() -> {
            Class<?> manager = load("business.api.dialect.DialectManager");
            return manager.getMethod("refresh", load("viewpoint.DRepresentation"), IProgressMonitor.class)
                    .invoke(instanceOf(manager), diagram, new NullProgressMonitor());
        });
    }

    /** Does nothing where Sirius is absent. */
    private static <T> Optional<T> ask(Request<T> request) {
        try {
            return isInstalled() ? Optional.ofNullable(request.make()) : Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A call to Sirius failed", e);
        }
    }

    private static boolean isInstalled() {
        return Platform.getBundle(CORE) != null;
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Platform.getBundle(CORE).loadClass(CORE + "." + name);
    }

    private static Object call(Object target, String getter) throws ReflectiveOperationException {
        return target.getClass().getMethod(getter).invoke(target);
    }

    private static Object instanceOf(Class<?> manager) throws ReflectiveOperationException {
        return manager.getField("INSTANCE").get(null);
    }
}
