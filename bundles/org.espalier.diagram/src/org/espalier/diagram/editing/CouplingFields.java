package org.espalier.diagram.editing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.lang.structure.Components;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Target;

/** The properties of a coupling. The targets of one statement share all but their index and their value. */
final class CouplingFields {
    private CouplingFields() {}

    static List<Field> of(EObject element) {
        if (!(element instanceof Target target)) {
            return List.of();
        }
        Connection connection = (Connection) target.eContainer();
        int targetsEnd = Spans.of(Iterables.getLast(connection.getTargets())).end();
        List<Field> fields = new ArrayList<>(List.of(
                Field.bracketed(
                        Key.MESSAGE,
                        connection,
                        "()",
                        Spans.of(connection.getSource()).end(),
                        Syntax.NAME),
                Field.bracketed(Key.VALUE, target, "()", Spans.of(target).end(), Syntax.EXPRESSION),
                Field.clause(
                        Key.GUARD,
                        connection,
                        " when ",
                        connection.getGuard(),
                        Spans.of(connection).end(),
                        Syntax.EXPRESSION)));
        index(Key.SOURCE_INDEX, connection.getSource()).ifPresent(fields::add);
        index(Key.TARGET_INDEX, target).ifPresent(fields::add);
        if (connection.getNeighborhood() != null
                || Components.isWildcard(connection.getSource()) && Components.isWildcard(target)) {
            fields.add(Field.clause(
                    Key.VIA, connection, " via ", connection.getNeighborhood(), targetsEnd, Syntax.EXPRESSION));
        }
        return fields;
    }

    private static Optional<Field> index(Key key, Endpoint endpoint) {
        return Optional.ofNullable(endpoint.getOwner())
                .filter(owner ->
                        owner.isAll() || !owner.getIndices().isEmpty() || Components.rank(owner.getComponent()) > 0)
                .map(owner -> Field.bracketed(key, owner, "[]", Spans.of(owner).end(), Syntax.INDICES));
    }
}
