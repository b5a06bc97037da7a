package org.espalier.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.espalier.model.devs.DevsFile;

/**
 * The root of the generated classes. Each link of a chain such as {@code a + b + c} is a level of containment, so
 * a walk to the top from every link would take quadratic time. Shortcuts let such a walk leap over the chain.
 */
public abstract class NestedElement extends MinimalEObjectImpl.Container {
    /** For the nearest container of each class, its child on the way here; the nearest first. Mostly null. */
    private List<EObject> shortcut;

    /**
     * The element itself, or else the one around it, whose container is the nearest that passes a test.
     *
     * @param isSought must go by the class alone
     * @return null if no container passes
     */
    public static EObject below(EObject element, Predicate<EObject> isSought) {
        for (EObject inner = element; inner.eContainer() != null; inner = inner.eContainer()) {
            if (inner instanceof NestedElement nested && nested.shortcut != null) {
                return nested.leapBelow(isSought);
            }
            if (isSought.test(inner.eContainer())) {
                return inner;
            }
        }
        return null;
    }

    /** From now on, neither this element nor one around it may be moved within its file. */
    public final void makeShortcut() {
        Map<EClass, EObject> byContainer = new LinkedHashMap<>();
        for (EObject inner = this; inner.eContainer() != null; inner = inner.eContainer()) {
            if (inner instanceof NestedElement nested && nested.shortcut != null) {
                nested.shortcut.forEach(
                        child -> byContainer.putIfAbsent(child.eContainer().eClass(), child));
                break;
            }
            byContainer.putIfAbsent(inner.eContainer().eClass(), inner);
        }
        shortcut = List.copyOf(byContainer.values());
    }

    @Override
    public Resource.Internal eInternalResource() {
        EObject top = below(this, DevsFile.class::isInstance);
        return top == null ? super.eInternalResource() : ((InternalEObject) top.eContainer()).eInternalResource();
    }

    private EObject leapBelow(Predicate<EObject> isSought) {
        for (EObject child : shortcut) {
            if (isSought.test(child.eContainer())) {
                return child;
            }
        }
        return null;
    }
}
