package org.espalier.sirius.arranging;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;

/**
 * Makes the provider through which GMF asks for a layout, when a diagram is first opened and on Arrange All. It is a
 * proxy, because its interface cannot be had at build time.
 */
public final class ArrangerFactory implements IExecutableExtensionFactory {
    private static final String GMF = "org.eclipse.gmf.runtime.diagram.ui";

    @Override
    public Object create() throws CoreException {
        try {
            Class<?> provider = Platform.getBundle(GMF).loadClass(GMF + ".services.layout.ILayoutNodeProvider");
            return Proxy.newProxyInstance(
                    provider.getClassLoader(),
                    new Class<?>[] {provider},
                    (proxy, method, arguments) -> answer(method, arguments));
        } catch (ClassNotFoundException e) {
            throw new CoreException(Status.error("GMF has no layout providers", e));
        }
    }

    private Object answer(Method method, Object[] arguments) throws ReflectiveOperationException {
        return switch (method.getName()) {
            case "provides" ->
                arrangingOf(call(arguments[0], "getLayoutNodes"), call(arguments[0], "shouldOffsetFromBoundingBox"))
                        .isPresent();
            case "canLayoutNodes" -> true;
            case "layoutLayoutNodes" -> arrangingOf(arguments[0], arguments[1]).orElseThrow();
            default -> method.getDeclaringClass() == Object.class ? method.invoke(this, arguments) : null;
        };
    }

    /** A selection, and what has just been added to a diagram, are left to Sirius. */
    private static Optional<Arranging> arrangingOf(Object nodes, Object isSelection)
            throws ReflectiveOperationException {
        return Boolean.FALSE.equals(isSelection) && nodes instanceof List<?> all && !all.isEmpty()
                ? Arranging.around(new View((EObject) call(all.get(0), "getNode")))
                : Optional.empty();
    }

    private static Object call(Object target, String getter) throws ReflectiveOperationException {
        Method method = target.getClass().getMethod(getter);
        method.setAccessible(true);
        return method.invoke(target);
    }
}
