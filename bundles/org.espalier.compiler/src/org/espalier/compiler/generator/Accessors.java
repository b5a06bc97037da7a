package org.espalier.compiler.generator;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Names;
import org.espalier.compiler.text.Origins;

/**
 * The methods by which a study reads members of the models that it looks into. Which model a component is may depend
 * on the design, so each method tries every class of the program that has such a member.
 */
final class Accessors {
    static final String CLASS = "Accessors";

    private final Map<Member, String> methods = new LinkedHashMap<>();
    private final Map<Member, Map<String, UnaryOperator<String>>> readings = new HashMap<>();
    private final Names names = Names.without(List.of());

    /** What sort of thing a member is. A component or a family that is not there reads as null. */
    enum Sort {
        VARIABLE,
        COMPONENT,
        FAMILY
    }

    record Member(Sort sort, String name, String javaType) {
        static Member component(String name) {
            return new Member(Sort.COMPONENT, name, "Model");
        }

        static Member family(String name) {
            return new Member(Sort.FAMILY, name, "Family");
        }
    }

    /** Notes that a class has a member, with the code that reads it from the code of an instance. */
    void offer(Member member, String javaClass, UnaryOperator<String> reading) {
        readings.computeIfAbsent(member, unused -> new TreeMap<>()).put(javaClass, reading);
    }

    String read(Member member, String part) {
        return CLASS + "."
                + methods.computeIfAbsent(member, unused -> names.variable("read" + Names.capitalized(member.name())))
                + "(" + part + ")";
    }

    /** To be called once all classes are written. */
    Lines write() {
        Lines out = new Lines();
        methods.forEach((member, method) -> {
            out.gap()
                    .open(Origins.NOWHERE + "static " + member.javaType() + " " + method + "(Model part)")
                    .add("Model inner = Lookup.inside(part);");
            readings.getOrDefault(member, Map.of())
                    .forEach((javaClass, reading) -> out.open("if (inner instanceof " + javaClass + " model)")
                            .add("return " + reading.apply("model") + ";")
                            .close());
            out.add(
                            member.sort() == Sort.VARIABLE
                                    ? "throw Lookup.missing(part, " + Literals.of(member.name()) + ");"
                                    : "return null;")
                    .close();
        });
        return out;
    }
}
