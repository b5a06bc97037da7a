package org.espalier.compiler.generator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.CompileException;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.text.Imports;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Names;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;

/** The classes and methods of a program: each is named when it is first asked for, and written afterwards. */
final class Units {
    /** Types only get this large when generic declarations instantiate one another without end. */
    private static final int LARGEST_TYPE = 200;

    private final Origins origins;
    private final Names classNames = Names.without(Imports.reserved());
    private final Names methodNames = Names.without(
            List.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"));
    private final Map<Instance, String> names = new LinkedHashMap<>();
    private final Map<Instance, String> holderNames = new HashMap<>();
    private final Map<String, Unit> classes = new TreeMap<>();
    private final Map<String, Lines> holders = new TreeMap<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();

    /** Sets the holders of code that is added to a running program apart from those that are loaded already. */
    private String holderSuffix = "";

    /** What is generated for a declaration, and for a member the class that holds it and how its name begins. */
    enum Role {
        CLASS("", ""),
        FUNCTION("Functions", ""),
        CONSTANT("Constants", ""),
        MAKER("Entities", "make"),
        READER("Readers", "read"),
        OUTLINE("Outlines", "outline"),
        UNPACKER("Outlines", "unpack"),
        TO_JAVA("Conversions", "export"),
        FROM_JAVA("Conversions", "import");

        private final String holder;
        private final String prefix;

        Role(String holder, String prefix) {
            this.holder = holder;
            this.prefix = prefix;
        }
    }

    /** Writes a class or a member, once it has its name. */
    interface Writing {
        Lines write(String name);
    }

    private record Instance(Role role, NamedElement declaration, List<Type> arguments) {}

    private record Unit(EObject declaration, Lines body) {}

    Units(Origins origins) {
        this.origins = origins;
        Stream.concat(
                        Stream.of(Role.values()).map(role -> role.holder).filter(holder -> !holder.isEmpty()),
                        Stream.of(Accessors.CLASS, ProbeWriter.HOLDER, JavaSource.FACTORY))
                .forEach(classNames::reserve);
    }

    /** Gives the name of a class of its own. */
    String classOf(NamedElement declaration, List<Type> arguments, Writing writing) {
        return name(
                new Instance(Role.CLASS, declaration, arguments), name -> add(name, declaration, writing.write(name)));
    }

    /** Gives the name of a class that another one holds and writes. It is unique, so that it hides no other class. */
    String nestedClassOf(NamedElement declaration, List<Type> arguments) {
        return names.computeIfAbsent(
                new Instance(Role.CLASS, declaration, arguments), unused -> classNames.type(declaration.getName()));
    }

    /** Gives the name of a static member, with that of its holder. */
    String memberOf(Role role, NamedElement declaration, List<Type> arguments, Writing writing) {
        Instance instance = new Instance(role, declaration, arguments);
        String holder = holderNames.computeIfAbsent(instance, unused -> role.holder + holderSuffix);
        return holder + "."
                + name(instance, name -> {
                    Lines member = writing.write(name);
                    holders.computeIfAbsent(holder, unused -> new Lines()).gap().add(member);
                });
    }

    void add(String name, EObject declaration, Lines body) {
        classes.put(name, new Unit(declaration, body));
    }

    void addHolder(String name, Lines members) {
        holders.put(name, members);
    }

    /** Drops what has been written but keeps its names, for code that joins it in a running program. Gives a class name. */
    String beginAddition(String wish) {
        String name = classNames.type(wish);
        holderSuffix = "_" + name;
        classes.clear();
        holders.clear();
        return name;
    }

    /** All that has been asked for, in that order. */
    Stream<NamedElement> declarations() {
        return names.keySet().stream().map(Instance::declaration);
    }

    void writePending() {
        while (!pending.isEmpty()) {
            pending.pop().run();
        }
    }

    List<JavaSource> sources(Declaration root, boolean forCompiler) {
        Map<String, Unit> all = new TreeMap<>(classes);
        holders.forEach((name, members) -> all.put(
                name,
                new Unit(
                        root,
                        new Lines()
                                .open("final class " + name)
                                .add("private " + name + "() {}")
                                .gap()
                                .add(members)
                                .close())));
        return all.entrySet().stream()
                .map(unit -> origins.toSource(
                        unit.getKey(),
                        unit.getValue().declaration(),
                        unit.getValue().body(),
                        forCompiler))
                .toList();
    }

    private String name(Instance instance, Consumer<String> generation) {
        String known = names.get(instance);
        if (known != null) {
            return known;
        }
        if (instance.arguments().stream().mapToInt(Units::size).sum() > LARGEST_TYPE) {
            throw new CompileException(CompileException.line(
                    origins.placeOf(instance.declaration()),
                    Wording.quoted(instance.declaration()) + " is used with ever larger type arguments, without end"));
        }
        Role role = instance.role();
        String own = instance.declaration().getName();
        String wish =
                (role.prefix.isEmpty() ? own : role.prefix + Names.capitalized(own)) + suffix(instance.arguments());
        // A constant has a class of its own, so that it is worked out when it is first used.
        String name = role == Role.CLASS || role == Role.CONSTANT ? classNames.type(wish) : methodNames.variable(wish);
        names.put(instance, name);
        pending.push(() -> generation.accept(name));
        return name;
    }

    private static int size(Type type) {
        return 1 + type.arguments().stream().mapToInt(Units::size).sum();
    }

    private static String suffix(List<Type> arguments) {
        return arguments.isEmpty()
                ? ""
                : arguments.stream()
                        .map(type -> Names.capitalized(
                                        type.declaration() == null
                                                ? type.kind().name().toLowerCase(Locale.ROOT)
                                                : type.declaration().getName())
                                + suffix(type.arguments()))
                        .collect(Collectors.joining("And", "Of", ""));
    }
}
