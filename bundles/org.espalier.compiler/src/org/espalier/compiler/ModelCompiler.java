package org.espalier.compiler;

import java.util.List;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.classes.SourceMap;
import org.espalier.compiler.generator.Program;
import org.espalier.compiler.generator.TypeNames;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.ModelTest;
import org.espalier.runtime.remote.TypeName;

/** Turns a model that has no errors into Java source, and that into classes. */
public final class ModelCompiler {
    private ModelCompiler() {}

    /**
     * Compiles in memory.
     *
     * @param classPath finds the runtime and the Java code that the model names
     */
    public static CompiledModel compile(ModelBase base, Model root, ClassLoader classPath) {
        return compile(Program.of(base, root), classPath);
    }

    /** Compiles an experiment with every design that it may run. */
    public static CompiledModel compile(ModelBase base, Experiment experiment, ClassLoader classPath) {
        return compile(Program.of(base, experiment), classPath);
    }

    public static CompiledModel compile(ModelBase base, List<ModelTest> tests, ClassLoader classPath) {
        return compile(Program.of(base, tests), classPath);
    }

    /** Compiles the root of a run whose components may be placed on hosts. */
    public static CompiledModel compileForCoordinator(ModelBase base, Model root, ClassLoader classPath) {
        return compile(Program.forCoordinator(base, root), classPath);
    }

    /** Compiles a model that a coordinator names. Throws a {@link CompileException} if the base does not have it. */
    public static CompiledModel compileForHost(ModelBase base, TypeName name, ClassLoader classPath) {
        TypeNames names = new TypeNames(base);
        return compile(Program.forHost(base, names.model(name), names.argumentsOf(name)), classPath);
    }

    private static CompiledModel compile(Program program, ClassLoader classPath) {
        List<JavaSource> sources = program.sources(true);
        SourceMap map = SourceMap.of(sources, program.phasePlaces());
        return new CompiledModel(InMemoryCompiler.compile(sources, classPath), map);
    }

    /** The Java source of a model, laid out for reading. */
    public static List<JavaSource> translate(ModelBase base, Model root) {
        return Program.of(base, root).sources(false);
    }

    /** Finds all that generated code uses. */
    public static ClassLoader runtimeLoader() {
        return ModelCompiler.class.getClassLoader();
    }
}
