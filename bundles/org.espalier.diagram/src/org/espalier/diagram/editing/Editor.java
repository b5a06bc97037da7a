package org.espalier.diagram.editing;

import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Node;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Model;

/** The operations that differ from one kind of diagram to the next. Each adds to a {@link Rewrite}, or throws a {@link Refusal}. */
interface Editor {
    void create(Tool tool, Node parent);

    default void instantiate(Model model, Node parent) {
        throw new Refusal("Only a coupled model or an aspect can have " + Wording.quoted(model) + " as a component.");
    }

    void connect(EdgeKind kind, Node source, Node target);

    void reconnect(Edge edge, Operation.End end, Node node);
}
