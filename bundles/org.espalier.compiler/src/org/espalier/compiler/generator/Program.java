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
import org.espalier.compiler.classes.SourceMap;
import org.espalier.compiler.text.Imports;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Names;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Lineage;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Studies;
import org.espalier.lang.structure.Unported;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.fuzzy.RuleBase;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.synthesis.DesignSpace;
import org.espalier.synthesis.SynthesisException;

/**
 * The Java classes of one root model, and of all that it uses. A generic declaration gets a class or method of its
 * own for each list of type arguments, so that a {@code Queue<int>} is as fast as one written for {@code int}.
 * Asking for a name is what causes the thing to be generated.
 */
public final class Program {
    static final String FUNCTIONS = "Functions";
    static final String CONSTANTS = "Constants";
    static final String ENTITIES = "Entities";
    static final String READERS = "Readers";
    static final String CONVERSIONS = "Conversions";
    static final String OUTLINES = "Outlines";

    /** Types only get this large when generic declarations instantiate one another without end. */
    private static final int LARGEST_TYPE = 200;

    private final ModelBase base;
    private final Declaration root;
    private final Origins origins;
    private final ProbeWriter probes;
    private final Names classNames = Names.without(Imports.reserved());
    private final Names methodNames = Names.without(
            List.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"));
    private final Map<Instance, String> names = new LinkedHashMap<>();
    private final Map<Instance, String> holderNames = new HashMap<>();
    private final Map<NamedElement, String> memberNames = new HashMap<>();
    private final Map<Function, Boolean> contextNeeds = new HashMap<>();
    private final Map<String, Unit> units = new TreeMap<>();
    private final Map<String, Lines> holders = new TreeMap<>();
    private final Map<String, String> phasePlaces = new HashMap<>();
    private final Map<String, String> portNames = new HashMap<>();
    private final Names portConstants = Names.without(List.of());
    private final Map<Pruning, DesignSpace> spaces = new HashMap<>();
    private final Accessors accessors = new Accessors();
    private final Deque<Runnable> pending = new ArrayDeque<>();

    /** Sets the holders of code that is added to a running program apart from those that are loaded already. */
    private String holderSuffix = "";

    private boolean distributed;

    private enum Role {
        CLASS,
        METHOD,
        READER,
        OUTLINE,
        UNPACKER,
        TO_JAVA,
        FROM_JAVA
    }

    private record Instance(Role role, NamedElement declaration, List<Type> arguments) {}

    private record Unit(EObject declaration, Lines body) {}

    private Program(ModelBase base, Declaration root, boolean probed) {
        this.base = base;
        this.root = root;
        this.origins = new Origins(base);
        this.probes = new ProbeWriter(base, probed);
        probes.begin(root);
        List.of(
                        FUNCTIONS,
                        CONSTANTS,
                        ENTITIES,
                        Accessors.CLASS,
                        READERS,
                        CONVERSIONS,
                        OUTLINES,
                        ProbeWriter.HOLDER,
                        JavaSource.FACTORY)
                .forEach(classNames::reserve);
    }

    public static Program of(ModelBase base, Model root) {
        return new Program(base, root, false).generate(program -> new FactoryWriter(program, root).write());
    }

    public static Program of(ModelBase base, Experiment root) {
        return new Program(base, root, false).generate(program -> new FrameWriter(program, root).write());
    }

    public static Program of(ModelBase base, List<ModelTest> tests) {
        return new Program(base, tests.get(0), false).generate(program -> TestWriter.suite(program, tests));
    }

    /** The same code as for a plain run, in which any component may be placed on a host. */
    public static Program forCoordinator(ModelBase base, Model root) {
        Program program = new Program(base, root, false);
        program.distributed = true;
        return program.generate(unused -> new FactoryWriter(program, root).write());
    }

    /** A model that a host makes as a component of a run elsewhere. */
    public static Program forHost(ModelBase base, Model model, List<Type> typeArguments) {
        return new Program(base, model, false)
                .generate(program -> new OutlineWriter(program).factory(model, typeArguments));
    }

    /** The same code as for a plain run, with a debugger's probes in it. */
    public static Program withProbes(ModelBase base, Model root) {
        return new Program(base, root, true).generate(program -> new FactoryWriter(program, root).write());
    }

    public static Program withProbes(ModelBase base, Experiment root) {
        return new Program(base, root, true).generate(program -> new FrameWriter(program, root).write());
    }

    /** Replaces the sources by those of a watch expression and of what only it uses. Gives the name of its class. */
    public String extend(Function watch) {
        String name = classNames.type("Watch");
        holderSuffix = "_" + name;
        probes.close();
        units.clear();
        holders.clear();
        units.put(name, new Unit(watch, new WatchWriter(this, watch).write(name)));
        writePending();
        return name;
    }

    private void writePending() {
        while (!pending.isEmpty()) {
            pending.pop().run();
        }
    }

    private Program generate(java.util.function.Function<Program, Lines> entryPoint) {
        try {
            units.put(JavaSource.FACTORY, new Unit(root, entryPoint.apply(this)));
            writePending();
        } catch (SynthesisException e) {
            throw new CompileException(CompileException.line(placeOf(e.element()), e.getMessage()));
        }
        requirePorted();
        if (isInspected()) {
            holders.put(Accessors.CLASS, accessors.write());
        }
        if (probes.isEnabled()) {
            units.put(ProbeWriter.HOLDER, new Unit(root, probes.holder()));
        }
        return this;
    }

    private void requirePorted() {
        List<Problem> errors = Unported.errors(
                base, Stream.concat(Stream.of(root), names.keySet().stream().map(Instance::declaration)));
        if (!errors.isEmpty()) {
            throw new CompileException(errors.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        }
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

    public ProbeWriter probes() {
        return probes;
    }

    /** It is not kept, since a model base has a new one once a watch expression is added to it. */
    Typing typing() {
        return Typing.of(root);
    }

    String mark(EObject element) {
        return origins.mark(element);
    }

    String placeOf(EObject element) {
        return origins.placeOf(element);
    }

    /** Whether a study reads the fields of the models. */
    boolean isInspected() {
        return root instanceof Study;
    }

    boolean isDistributed() {
        return distributed;
    }

    Accessors accessors() {
        return accessors;
    }

    /** Whether the experiment may give a value to a parameter of a model inside its subject. */
    boolean isOverridable(Parameter parameter, Type type) {
        return root instanceof Experiment experiment
                && Studies.settingsOf(experiment).stream()
                        .anyMatch(path -> Paths.last(path).getTarget() instanceof Parameter set
                                && !(set instanceof AttachedVariable)
                                && set.getName().equals(parameter.getName())
                                && Parts.typeOf(path).equals(type));
    }

    DesignSpace spaceOf(Pruning pruning) {
        return spaces.computeIfAbsent(pruning, DesignSpace::of);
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
            if (model instanceof Entity entity) {
                return new EntityWriter(this, Lineage.of(entity)).assembly(name);
            }
            if (model instanceof Ses || model instanceof Pruning) {
                return new ShellWriter(this, model).write(name);
            }
            ModelClass frame = ModelClass.of(this, model, arguments, name);
            if (model instanceof AtomicModel atomic) {
                return atomic.getJavaName() == null
                        ? new AtomicWriter(frame, atomic).write()
                        : new JavaBridge(this).adapter(frame, atomic);
            }
            if (model instanceof RuleBase rules) {
                return new RuleBaseWriter(frame, rules).write();
            }
            return model instanceof Architecture architecture
                    ? new ArchitectureWriter(frame, architecture).write()
                    : CoupledWriter.write(frame, (CoupledModel) model);
        });
    }

    String classOf(ModelTest test) {
        return unit(test, List.of(), name -> new TestWriter(this, test).write(name));
    }

    /** The method that makes the model for a copy of an entity. */
    String makerOf(Entity entity) {
        return member(
                ENTITIES,
                new Instance(Role.METHOD, entity, List.of()),
                "make",
                name -> new EntityWriter(this, Lineage.of(entity)).maker(name));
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

    /** The method that describes a model's parameters and ports. */
    String outlineOf(Model model, List<Type> arguments) {
        return member(
                OUTLINES,
                new Instance(Role.OUTLINE, model, arguments),
                "outline",
                name -> new OutlineWriter(this).outline(model, arguments, name));
    }

    /** The method that reads a record, an enum or a union that comes from another process. */
    String unpackerOf(Type type) {
        return member(
                OUTLINES,
                new Instance(Role.UNPACKER, type.declaration(), type.arguments()),
                "unpack",
                name -> new OutlineWriter(this).unpacker(type, name));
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
        if (member instanceof Port) {
            // By name alone, since the variants of an entity declare ports of one class.
            return portNames.computeIfAbsent(member.getName(), name -> portConstants.constant("port_" + name));
        }
        if (!memberNames.containsKey(member)) {
            Names siblings = Names.without(List.of("other", "label"));
            for (NamedElement each : siblingsOf(member)) {
                memberNames.put(
                        each,
                        each instanceof Parameter
                                ? siblings.variable(each.getName())
                                : siblings.constant(each.getName()));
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

    private String member(String kind, Instance instance, String prefix, Writing writing) {
        String holder = holderNames.computeIfAbsent(instance, unused -> kind + holderSuffix);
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
