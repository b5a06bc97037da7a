package org.espalier.compiler.debugging;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.classes.GeneratedClasses;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.classes.SourceMap;
import org.espalier.compiler.generator.ProbeWriter;
import org.espalier.compiler.generator.Program;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.expressions.Function;
import org.espalier.runtime.debugging.DebugProbe;
import org.espalier.runtime.debugging.WatchExpression;

/** A model that is compiled with probes and loaded. More code can be compiled into it while it runs. */
public final class DebugBuild {
    private final ModelBase base;
    private final Program program;
    private final ClassLoader classPath;
    private final Map<String, byte[]> classes = new ConcurrentHashMap<>();
    private final ClassLoader loader;
    private final SourceMap sourceMap;
    private final List<Site> sites;

    private DebugBuild(ModelBase base, Program program, ClassLoader classPath) {
        this.base = base;
        this.program = program;
        this.classPath = classPath;
        List<JavaSource> sources = program.sources(true);
        this.sourceMap = SourceMap.of(sources, program.phasePlaces());
        this.sites = List.copyOf(program.probes().sites());
        classes.putAll(InMemoryCompiler.compile(sources, classPath));
        this.loader = new GeneratedClasses(classes, classPath);
    }

    public static DebugBuild of(ModelBase base, Model root, ClassLoader classPath) {
        return new DebugBuild(base, Program.withProbes(base, root), classPath);
    }

    public static DebugBuild of(ModelBase base, Experiment experiment, ClassLoader classPath) {
        return new DebugBuild(base, Program.withProbes(base, experiment), classPath);
    }

    public ModelBase base() {
        return base;
    }

    public SourceMap sourceMap() {
        return sourceMap;
    }

    /** By their numbers. */
    public List<Site> sites() {
        return sites;
    }

    public Collection<Layout> layouts() {
        return program.probes().layouts().values();
    }

    /** Empty for a class that is written in Java. */
    public Optional<Layout> layoutOf(Class<?> modelClass) {
        return Optional.ofNullable(program.probes().layouts().get(modelClass.getSimpleName()))
                .filter(unused -> modelClass.getClassLoader() == loader);
    }

    /** Where an element begins. */
    public Place placeOf(EObject element) {
        return program.probes().startOf(element);
    }

    /** A {@code ModelFactory} or an {@code ExperimentFrame}. */
    public <T> T entryPoint(Class<T> type) {
        return GeneratedClasses.create(loader, JavaSource.FACTORY, type);
    }

    public DebugProbe probe() {
        Supplier<?> holder = GeneratedClasses.create(loader, ProbeWriter.HOLDER, Supplier.class);
        return (DebugProbe) holder.get();
    }

    /**
     * Compiles a function of the model base whose last statement but one is a {@code let}. The value of that variable
     * is the result. It uses the classes of the running model, so values pass both ways as they are.
     */
    public WatchExpression compile(Function watch) {
        String name = program.extend(watch);
        classes.putAll(InMemoryCompiler.compile(program.sources(true), classPath, classes));
        return GeneratedClasses.create(loader, name, WatchExpression.class);
    }
}
