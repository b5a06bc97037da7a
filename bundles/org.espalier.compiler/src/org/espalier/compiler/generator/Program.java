package org.espalier.compiler.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.CompileException;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.classes.SourceMap;
import org.espalier.compiler.generator.Units.Role;
import org.espalier.compiler.text.Abbreviations;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Lineage;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Studies;
import org.espalier.lang.structure.Unported;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Model;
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
    private final ModelBase base;
    private final Declaration root;
    private final Origins origins;
    private final ProbeWriter probes;
    private final Units units;
    private final MemberNames memberNames = new MemberNames();
    private final Map<Function, Boolean> contextNeeds = new HashMap<>();
    private final Map<String, String> phasePlaces = new HashMap<>();
    private final Map<Pruning, DesignSpace> spaces = new HashMap<>();
    private final Accessors accessors = new Accessors();

    private boolean distributed;

    private Program(ModelBase base, Declaration root, boolean probed) {
        this.base = base;
        this.root = root;
        this.origins = new Origins(base);
        this.units = new Units(origins);
        this.probes = new ProbeWriter(base, probed);
        probes.begin(root);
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
        String name = units.beginAddition("Watch");
        probes.close();
        units.add(name, watch, new WatchWriter(this, watch).write(name));
        units.writePending();
        return name;
    }

    private Program generate(java.util.function.Function<Program, Lines> entryPoint) {
        try {
            units.add(JavaSource.FACTORY, root, entryPoint.apply(this));
            units.writePending();
        } catch (SynthesisException e) {
            throw new CompileException(CompileException.line(placeOf(e.element()), e.getMessage()));
        }
        requirePorted();
        if (isInspected()) {
            units.addHolder(Accessors.CLASS, accessors.write());
        }
        if (probes.isEnabled()) {
            units.add(ProbeWriter.HOLDER, root, probes.holder());
        }
        return this;
    }

    private void requirePorted() {
        List<Problem> errors = Unported.errors(base, Stream.concat(Stream.of(root), units.declarations()));
        if (!errors.isEmpty()) {
            throw new CompileException(errors.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        }
    }

    /** The files, laid out either for the compiler or for reading. */
    public List<JavaSource> sources(boolean forCompiler) {
        return units.sources(root, forCompiler);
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

    Abbreviations abbreviations() {
        return origins.abbreviations();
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
        return units.classOf(type.declaration(), type.arguments(), name -> new DataWriter(this, type, name).write());
    }

    /** The class of a union's case, nested in the union's. */
    String classOf(Case each, Type union) {
        return units.nestedClassOf(each, union.arguments());
    }

    String classOf(Model model, List<Type> arguments) {
        return units.classOf(model, arguments, name -> {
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
        return units.classOf(test, List.of(), name -> new TestWriter(this, test).write(name));
    }

    /** The method that makes the model for a copy of an entity. */
    String makerOf(Entity entity) {
        return units.memberOf(
                Role.MAKER, entity, List.of(), name -> new EntityWriter(this, Lineage.of(entity)).maker(name));
    }

    String methodOf(Function function, List<Type> arguments) {
        return units.memberOf(
                Role.FUNCTION,
                function,
                arguments,
                name -> new FunctionWriter(this).function(function, arguments, name));
    }

    String valueOf(Constant constant) {
        return units.memberOf(
                        Role.CONSTANT, constant, List.of(), name -> new FunctionWriter(this).constant(constant, name))
                + ".VALUE";
    }

    /** The method that reads a record, an enum or a union from text. */
    String readerOf(Type type) {
        return memberOf(Role.READER, type, name -> new ReaderWriter(this).method(type, name));
    }

    /** The method that describes a model's parameters and ports. */
    String outlineOf(Model model, List<Type> arguments) {
        return units.memberOf(
                Role.OUTLINE, model, arguments, name -> new OutlineWriter(this).outline(model, arguments, name));
    }

    /** The method that reads a record, an enum or a union that comes from another process. */
    String unpackerOf(Type type) {
        return memberOf(Role.UNPACKER, type, name -> new OutlineWriter(this).unpacker(type, name));
    }

    /** The method that converts a record or an enum to or from its Java twin. */
    String conversionOf(Type type, boolean toJava) {
        return memberOf(
                toJava ? Role.TO_JAVA : Role.FROM_JAVA,
                type,
                name -> new JavaBridge(this).conversion(type, toJava, name));
    }

    String nameOf(NamedElement member) {
        return memberNames.of(member);
    }

    boolean needsContext(Function function) {
        return contextNeeds.computeIfAbsent(function, Dependencies::needComponent);
    }

    private String memberOf(Role role, Type type, Units.Writing writing) {
        return units.memberOf(role, type.declaration(), type.arguments(), writing);
    }
}
