package org.espalier.sirius.arranging;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Point;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.resource.Shown;

/** A diagram, a node or an edge of GMF's notation, in which Sirius stores positions. It is reached through EMF's reflection. */
record View(EObject notation) {
    /** Empty for a label or a compartment, which only inherit an element. */
    Optional<Handle> handle() {
        EStructuralFeature element = feature(notation, "element");
        return notation.eIsSet(element) && notation.eGet(element) instanceof EObject decorator
                ? Optional.ofNullable(feature(decorator, "target"))
                        .map(decorator::eGet)
                        .filter(Handle.class::isInstance)
                        .map(Handle.class::cast)
                : Optional.empty();
    }

    Optional<Item> item() {
        return handle().flatMap(Shown::of).map(Shown::item);
    }

    View parent() {
        return new View(notation.eContainer());
    }

    /** A diagram's edges are among them. */
    List<View> children() {
        return notation.eContents().stream()
                .filter(child -> feature(child, "element") != null && feature(child, "visible") != null)
                .map(View::new)
                .toList();
    }

    void moveTo(Point corner) {
        EObject bounds = (EObject) notation.eGet(feature(notation, "layoutConstraint"));
        set(bounds, "x", corner.x());
        set(bounds, "y", corner.y());
    }

    void resize(Box box) {
        EObject bounds = (EObject) notation.eGet(feature(notation, "layoutConstraint"));
        set(bounds, "width", box.width());
        set(bounds, "height", box.height());
    }

    /** GMF keeps each point relative to both ends, and each end as a share of its node's box. */
    void route(List<Point> points, Box source, Box target) {
        Point start = points.get(0);
        Point end = points.get(points.size() - 1);
        anchor("sourceAnchor", start, source);
        anchor("targetAnchor", end, target);
        part(
                "bendpoints",
                "RelativeBendpoints",
                "points",
                points.stream()
                        .map(point -> String.format(
                                Locale.ROOT,
                                "[%d, %d, %d, %d]",
                                Math.round(point.x() - start.x()),
                                Math.round(point.y() - start.y()),
                                Math.round(point.x() - end.x()),
                                Math.round(point.y() - end.y())))
                        .collect(Collectors.joining("$")));
    }

    private void anchor(String end, Point point, Box box) {
        part(
                end,
                "IdentityAnchor",
                "id",
                "(" + share(point.x() - box.x(), box.width()) + "," + share(point.y() - box.y(), box.height()) + ")");
    }

    /** Replaces a part by a new one, which has one attribute. */
    private void part(String name, String type, String attribute, String value) {
        EObject part = EcoreUtil.create((EClass) notation.eClass().getEPackage().getEClassifier(type));
        EAttribute only = (EAttribute) feature(part, attribute);
        part.eSet(only, EcoreUtil.createFromString(only.getEAttributeType(), value));
        notation.eSet(feature(notation, name), part);
    }

    private static double share(double part, double whole) {
        return Math.max(0, Math.min(1, part / whole));
    }

    private static void set(EObject bounds, String name, double value) {
        bounds.eSet(feature(bounds, name), (int) Math.round(value));
    }

    private static EStructuralFeature feature(EObject element, String name) {
        return element.eClass().getEStructuralFeature(name);
    }
}
