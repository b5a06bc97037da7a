package org.espalier.compiler.generator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.CompileException;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.classes.SourceMap;
import org.espalier.compiler.text.Imports;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Names;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;

/**
 * The Java classes of one root model, and of all that it uses. A generic declaration gets a class or method of its
 * own for each list of type arguments, so that a {@code Queue<int>} is as fast as one written for {@code int}.
 * Asking for a name is what causes the thing to be generated.
 */
public final class Program {
    static final String FUNCTIONS = "Functions";
    static final String CONSTANTS = "Constants";
    static final String READERS = "Readers";
    static final String CONVERSIONS = "Conversions";

    /** Types only get this large when generic declarations instantiate one another without end. */
    private static final int LARGEST_TYPE = 200;

    private final Model root;
    private final Origins origins;
    private final Typing typing;
    private final Names classNames = Names.without(Imports.reserved());
    private final Names methodNames = Names.without(
            List.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"));
    private final Map<Instance, String> names = new HashMap<>();
    private final Map<NamedElement, String> memberNames = new HashMap<>();
    private final Map<Function, Boolean> contextNeeds = new HashMap<>();
    private final Map<String, Unit> units = new TreeMap<>();
    private final Map<String, Lines> holders = new TreeMap<>();
    private final Map<String, String> phasePlaces = new HashMap<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();

    private enum Role {
        CLASS,
        METHOD,
        READER,
        TO_JAVA,
        FROM_JAVA
    }

    private record Instance(Role role, NamedElement declaration, List<Type> arguments) {}

    private record Unit(EObject declaration, Lines body) {}

    private Program(ModelBase base, Model root) {
        this.root = root;
        this.origins = new Origins(base);
        this.typing = Typing.of(root);
        List.of(FUNCTIONS, CONSTANTS, READERS, CONVERSIONS, JavaSource.FACTORY).forEach(classNames::reserve);
    }

    public static Program of(ModelBase base, Model root) {
        Program program = new Program(base, root);
        program.units.put(JavaSource.FACTORY, new Unit(root, new FactoryWriter(program, root).write()));
        while (!program.pending.isEmpty()) {
            program.pending.pop().run();
        }
        return program;
    }

    /** The files, laid out either for the compiler or for reading. */
    public List<JavaSource> sources(boolean forCompiler) {
        Map<String, Unit> all = new TreeMap<>(units);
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

    public Map<String, String> phasePlaces() {
        return phasePlaces;
    }

    Typing typing() {
        return typing;
    }

    String mark(EObject element) {
        return origins.mark(element);
    }

    void notePhase(String className, String phase, EObject declaration) {
        phasePlaces.put(SourceMap.phaseKey(className, phase), origins.placeOf(declaration));
    }

    /** The class of a record, an enum or a union. */
    String classOf(Type type) {
        return unit(type.declaration(), type.arguments(), name -> new DataWriter(this, type, name).write());
    }

    /** The class of a union's case, nested in the union's. Its name is unique, so that it hides no other class. */
    String classOf(Case each, Type union) {
        return names.computeIfAbsent(
                new Instance(Role.CLASS, each, union.arguments()), unused -> classNames.type(each.getName()));
    }

    String classOf(Model model, List<Type> arguments) {
        return unit(model, arguments, name -> {
            ModelClass frame = new ModelClass(this, model, arguments, name);
            if (model instanceof AtomicModel atomic) {
                return atomic.getJavaName() == null
                        ? new AtomicWriter(frame, atomic).write()
                        : new JavaBridge(this).adapter(frame, atomic);
            }
            return new CoupledWriter(frame, (CoupledModel) model).write();
        });
    }

    String methodOf(Function function, List<Type> arguments) {
        return member(
                FUNCTIONS,
                new Instance(Role.METHOD, function, arguments),
                "",
                name -> new FunctionWriter(this).function(function, arguments, name));
    }

    String valueOf(Constant constant) {
        return member(
                        CONSTANTS,
                        new Instance(Role.CLASS, constant, List.of()),
                        "",
                        name -> new FunctionWriter(this).constant(constant, name))
                + ".VALUE";
    }

    /** The method that reads a record, an enum or a union from text. */
    String readerOf(Type type) {
        return member(
                READERS,
                new Instance(Role.READER, type.declaration(), type.arguments()),
                "read",
                name -> new ReaderWriter(this).method(type, name));
    }

    /** The method that converts a record or an enum to or from its Java twin. */
    String conversionOf(Type type, boolean toJava) {
        return member(
                CONVERSIONS,
                new Instance(toJava ? Role.TO_JAVA : Role.FROM_JAVA, type.declaration(), type.arguments()),
                toJava ? "export" : "import",
                name -> new JavaBridge(this).conversion(type, toJava, name));
    }

    /** The Java name of a field, a port or an enum's case, which is the same wherever it is asked for. */
    String nameOf(NamedElement member) {
        if (!memberNames.containsKey(member)) {
            Names siblings = Names.without(List.of("other", "label"));
            for (NamedElement each : siblingsOf(member)) {
                memberNames.put(
                        each,
                        each instanceof Parameter
                                ? siblings.variable(each.getName())
                                : siblings.constant((each instanceof Port ? "port_" : "") + each.getName()));
            }
        }
        return memberNames.get(member);
    }

    boolean needsContext(Function function) {
        return contextNeeds.computeIfAbsent(function, Dependencies::needComponent);
    }

    private static List<NamedElement> siblingsOf(NamedElement member) {
        return member.eContainer().eContents().stream()
                .filter(each -> each.eClass() == member.eClass())
                .map(NamedElement.class::cast)
                .toList();
    }

    private String unit(NamedElement declaration, List<Type> arguments, Writing writing) {
        return name(
                new Instance(Role.CLASS, declaration, arguments),
                "",
                name -> units.put(name, new Unit(declaration, writing.write(name))));
    }

    private String member(String holder, Instance instance, String prefix, Writing writing) {
        return holder + "."
                + name(instance, prefix, name -> {
                    Lines member = writing.write(name);
                    holders.computeIfAbsent(holder, unused -> new Lines()).gap().add(member);
                });
    }

    private String name(Instance instance, String prefix, Consumer<String> generation) {
        String known = names.get(instance);
        if (known != null) {
            return known;
        }
        if (instance.arguments().stream().mapToInt(Program::size).sum() > LARGEST_TYPE) {
            throw new CompileException(CompileException.line(
                    origins.placeOf(instance.declaration()),
                    Wording.quoted(instance.declaration()) + " is used with ever larger type arguments, without end"));
        }
        String own = instance.declaration().getName();
        String wish = (prefix.isEmpty() ? own : prefix + Names.capitalized(own)) + suffix(instance.arguments());
        String name = instance.role() == Role.CLASS ? classNames.type(wish) : methodNames.variable(wish);
        names.put(instance, name);
        pending.push(() -> generation.accept(name));
        return name;
    }

    private static int size(Type type) {
        return 1 + type.arguments().stream().mapToInt(Program::size).sum();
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

    private interface Writing {
        Lines write(String name);
    }
}
