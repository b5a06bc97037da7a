package org.espalier.interchange.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;
import org.espalier.interchange.parts.Spelling;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.expressions.Statement;

/** The renames between two versions of a file, which tell a use that follows its new name from a real change. */
final class Renames {
    private final Set<String> laterNames;
    private final Map<Respelling, List<EObject>> scopes = new HashMap<>();

    private record Respelling(String from, String to) {}

    Renames(Part laterFile) {
        laterNames = laterFile.tree().flatMap(part -> part.name().stream()).collect(Collectors.toSet());
    }

    int size() {
        return scopes.size();
    }

    void add(Part earlier, Part later) {
        String from = earlier.name().orElseThrow();
        EObject scope = earlier.origin().owner();
        while (earlier.isMember(Component.class) && scope instanceof Statement) {
            scope = scope.eContainer();
        }
        // While something else has the old name, a use of it elsewhere may mean that.
        scopes.computeIfAbsent(new Respelling(from, later.name().orElseThrow()), unused -> new ArrayList<>())
                .add(laterNames.contains(from) ? scope : EcoreUtil.getRootContainer(scope));
    }

    /** Whether two parts have the same code, but for renames. */
    boolean explain(Part earlier, Part later) {
        if (earlier.role() == Role.COMMENT || later.role() == Role.COMMENT) {
            return earlier.content().equals(later.content());
        }
        return explain(earlier.code(), later.code(), earlier.origin().owner());
    }

    /** Whether two parts have the same code, but for renames and for their own names. */
    boolean explainButForName(Part earlier, Part later) {
        return earlier.name().isPresent() && later.name().isPresent()
                ? explain(
                        withoutName(earlier),
                        withoutName(later),
                        earlier.origin().owner())
                : explain(earlier, later);
    }

    private static List<String> withoutName(Part part) {
        List<String> code = new ArrayList<>(part.code());
        code.remove(part.leadingKeywords());
        return code;
    }

    /** Whether two parts are couplings between different ports. */
    boolean changesEnds(Part earlier, Part later) {
        if (earlier.element().orElse(null) instanceof Connection one
                && later.element().orElse(null) instanceof Connection other) {
            return one.getTargets().size() == other.getTargets().size() && !explain(ends(one), ends(other), one);
        }
        return false;
    }

    private boolean explain(List<String> before, List<String> after, EObject place) {
        return before.size() == after.size()
                && IntStream.range(0, before.size())
                        .filter(index -> !before.get(index).equals(after.get(index)))
                        .mapToObj(index -> new Respelling(before.get(index), after.get(index)))
                        .allMatch(
                                respelling -> EcoreUtil.isAncestor(scopes.getOrDefault(respelling, List.of()), place));
    }

    private static List<String> ends(Connection connection) {
        return Stream.concat(Stream.of(connection.getSource()), connection.getTargets().stream())
                .flatMap(end -> Stream.of(
                        Spelling.of(end, DevsPackage.Literals.ENDPOINT__OWNER),
                        Spelling.of(end, DevsPackage.Literals.ENDPOINT__PORT)))
                .flatMap(tokens -> Stream.of(tokens.split(" ")))
                .toList();
    }
}
