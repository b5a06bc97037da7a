package org.espalier.interchange.xmi;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;

/** Ways in which elements of two model bases can be the same. They differ in what a reference must agree on. */
enum Likeness {
    /** One's text can stand for the other. */
    SPELLING {
        @Override
        String identityOf(EObject target) {
            return target instanceof Declaration declaration && target.eContainer() instanceof DevsFile
                    ? ModelBase.qualifiedName(declaration)
                    : nameOf(target);
        }
    },
    /** Besides, no name leads to a namesake. */
    MEANING {
        @Override
        String identityOf(EObject target) {
            StringBuilder path = new StringBuilder(target.eClass().getName());
            for (EObject each = target; each != null; each = each.eContainer()) {
                if (each instanceof NamedElement) {
                    path.append('/').append(SPELLING.identityOf(each));
                }
            }
            return path.toString();
        }
    };

    abstract String identityOf(EObject target);

    static String nameOf(EObject element) {
        return element instanceof NamedElement named ? Objects.toString(named.getName(), "") : "";
    }

    boolean holds(EObject one, EObject other) {
        return difference(one, other).isEmpty();
    }

    /** A text that is the same for all that are alike, by which they can be looked up. */
    String outlineOf(EObject element) {
        StringJoiner outline = new StringJoiner(" ", element.eClass().getName() + "(", ")");
        element.eClass().getEAllAttributes().forEach(each -> outline.add(String.valueOf(element.eGet(each))));
        for (EReference reference : element.eClass().getEAllReferences()) {
            outline.add(";");
            Features.elements(element, reference)
                    .forEach(each -> outline.add(reference.isContainment() ? outlineOf(each) : identityOf(each)));
        }
        return outline.toString();
    }

    /** The first element in the first tree that the second does not have. */
    Optional<EObject> difference(EObject one, EObject other) {
        if (one.eClass() != other.eClass()
                || !one.eClass().getEAllAttributes().stream()
                        .allMatch(each -> Objects.equals(one.eGet(each), other.eGet(each)))) {
            return Optional.of(one);
        }
        for (EReference reference : one.eClass().getEAllReferences()) {
            List<EObject> ours = Features.elements(one, reference);
            List<EObject> theirs = Features.elements(other, reference);
            if (ours.size() != theirs.size()) {
                return Optional.of(one);
            }
            for (int i = 0; i < ours.size(); i++) {
                Optional<EObject> found = reference.isContainment()
                        ? difference(ours.get(i), theirs.get(i))
                        : identityOf(ours.get(i)).equals(identityOf(theirs.get(i)))
                                ? Optional.empty()
                                : Optional.of(one);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }
}
