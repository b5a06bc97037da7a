package org.espalier.compiler;

import java.util.List;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.classes.SourceMap;
import org.espalier.compiler.generator.Program;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.ModelTest;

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
