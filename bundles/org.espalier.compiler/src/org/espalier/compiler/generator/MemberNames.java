package org.espalier.compiler.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.compiler.text.Names;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;

/** The Java names of fields, ports and enums' cases, which are the same wherever they are asked for. */
final class MemberNames {
    private final Map<NamedElement, String> members = new HashMap<>();
    private final Map<String, String> ports = new HashMap<>();
    private final Names portConstants = Names.without(List.of());

    String of(NamedElement member) {
        if (member instanceof Port) {
            // By name alone, since the variants of an entity declare ports of one class.
            return ports.computeIfAbsent(member.getName(), name -> portConstants.constant("port_" + name));
        }
        if (!members.containsKey(member)) {
            Names siblings = Names.without(List.of("other", "label"));
            member.eContainer().eContents().stream()
                    .filter(each -> each.eClass() == member.eClass())
                    .map(NamedElement.class::cast)
                    .forEach(each -> members.put(
                            each,
                            each instanceof Parameter
                                    ? siblings.variable(each.getName())
                                    : siblings.constant(each.getName())));
        }
        return members.get(member);
    }
}
