package org.espalier.compiler.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.batch.CompilationUnit;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.espalier.compiler.CompileException;

/** Compiles generated Java with the Eclipse compiler, which needs no JDK and no files. */
public final class InMemoryCompiler {
    private final Map<String, JavaSource> sources = new HashMap<>();
    private final Map<String, byte[]> classes = new TreeMap<>();
    private final Set<String> errors = new LinkedHashSet<>();

    private InMemoryCompiler() {}

    /** Gives the class files by binary name, or throws a {@link CompileException}. */
    public static Map<String, byte[]> compile(List<JavaSource> sources, ClassLoader classPath) {
        return compile(sources, classPath, Map.of());
    }

    /** The same for sources that use classes which were generated before. */
    public static Map<String, byte[]> compile(
            List<JavaSource> sources, ClassLoader classPath, Map<String, byte[]> earlier) {
        return new InMemoryCompiler().run(sources, new LoaderEnvironment(classPath, earlier));
    }

    /** Loads and starts the compiler on a spare core, by giving it a small job. Worth doing while a model is parsed. */
    public static void warmUpAside() {
        Thread thread = new Thread(InMemoryCompiler::warmUp, "Espalier compiler warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void warmUp() {
        String text = "package " + JavaSource.PACKAGE + "; final class WarmUp extends org.espalier.engine.Atomic {"
                + " static final java.util.function.Function<Long, java.util.List<Long>> F = x -> java.util.List.of(x);"
                + " WarmUp() { super(null); } protected void start() { for (long i = 0; i < 1; i++) {"
                + " switch ((int) i) { case 0 -> holdFor(i * 2.0); default -> log(\"\" + i); } } } }";
        compile(List.of(new JavaSource("WarmUp", text, "", Map.of())), InMemoryCompiler.class.getClassLoader());
    }

    private Map<String, byte[]> run(List<JavaSource> all, LoaderEnvironment environment) {
        List<ICompilationUnit> units = new ArrayList<>();
        for (JavaSource source : all) {
            sources.put(source.fileName(), source);
            units.add(new CompilationUnit(source.text().toCharArray(), source.fileName(), null));
        }
        new Compiler(
                        environment,
                        DefaultErrorHandlingPolicies.proceedWithAllProblems(),
                        options(),
                        this::accept,
                        new DefaultProblemFactory(Locale.ENGLISH))
                .compile(units.toArray(ICompilationUnit[]::new));
        if (!errors.isEmpty()) {
            throw new CompileException(String.join("\n", errors));
        }
        return classes;
    }

    private void accept(CompilationResult result) {
        if (result.hasErrors()) {
            JavaSource source = sources.get(new String(result.getFileName()));
            for (CategorizedProblem problem : result.getErrors()) {
                String place = source.placeByLine().getOrDefault(problem.getSourceLineNumber(), source.place());
                errors.add(CompileException.line(place, explain(problem)));
            }
        }
        classes.putAll(Stream.of(result.getClassFiles())
                .collect(
                        Collectors.toMap(file -> CharOperation.toString(file.getCompoundName()), ClassFile::getBytes)));
    }

    private static String explain(IProblem problem) {
        return switch (problem.getID()) {
            case IProblem.BytecodeExceeds64KLimit,
                    IProblem.BytecodeExceeds64KLimitForClinit,
                    IProblem.BytecodeExceeds64KLimitForConstructor ->
                "this compiles to more than the 64 kB that the JVM allows a method; split it into smaller parts";
            case IProblem.TooManyConstantsInConstantPool ->
                "this has more names and values than the JVM allows a class; split it into smaller parts";
            case IProblem.TooManyBytesForStringConstant ->
                "the JVM allows a text at most 64 kB; join shorter ones in a variable";
            case IProblem.TooManyArgumentSlots ->
                "the JVM allows at most 254 parameters or fields, and a number counts twice; group them in records";
            case IProblem.UndefinedType, IProblem.UndefinedName, IProblem.UnresolvedVariable ->
                "the Java class " + problem.getArguments()[0] + " is not on the --classpath";
            default -> "the Java code does not fit its declaration: " + problem.getMessage();
        };
    }

    private static CompilerOptions options() {
        return new CompilerOptions(Map.of(
                CompilerOptions.OPTION_Compliance, CompilerOptions.VERSION_17,
                CompilerOptions.OPTION_Source, CompilerOptions.VERSION_17,
                CompilerOptions.OPTION_TargetPlatform, CompilerOptions.VERSION_17,
                CompilerOptions.OPTION_LineNumberAttribute, CompilerOptions.GENERATE,
                CompilerOptions.OPTION_SourceFileAttribute, CompilerOptions.GENERATE,
                // Only errors are read, so no warning need be matched against the annotations.
                CompilerOptions.OPTION_SuppressWarnings, CompilerOptions.DISABLED,
                // Linking each concatenation on first use would cost a short run more than it saves a long one.
                CompilerOptions.OPTION_UseStringConcatFactory, CompilerOptions.DISABLED));
    }
}
