package org.espalier.compiler;

import java.util.List;
import java.util.stream.Collectors;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.classes.SourceMap;
import org.espalier.compiler.generator.Program;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.Model;

/** Turns a model that has no errors into Java source, and that into classes. */
public final class ModelCompiler {
    private ModelCompiler() {}

    /**
     * Compiles in memory.
     *
     * @param classPath finds the runtime and the Java code that the model names
     */
    public static CompiledModel compile(ModelBase base, Model root, ClassLoader classPath) {
        Program program = Program.of(base, root);
        List<JavaSource> sources = program.sources(true);
        SourceMap map = new SourceMap(
                sources.stream().collect(Collectors.toMap(JavaSource::fileName, JavaSource::placeByLine)),
                program.phasePlaces());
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
