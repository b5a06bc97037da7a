package org.espalier.debug.inspection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.compiler.CompileException;
import org.espalier.compiler.debugging.DebugBuild;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Refusal;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.runtime.debugging.WatchExpression;

/**
 * Compiles what a user types. The text becomes a function in a file beside the model's, with a parameter for each
 * variable that it names, so the language's own checker and generator decide what it means.
 */
public final class Formulas {
    private static final String FILE = "watch expression";
    private static final String VALUE = "debuggersValue";
    private static final String COPY = "debuggersCopy";
    private static final int MOST_KEPT = 500;

    private final Execution execution;
    private final DebugBuild build;
    private final List<SourceText> sources;
    private final Map<String, Compiled> compiled = new HashMap<>();

    private record Compiled(WatchExpression code, Type type, String error) {}

    public Formulas(Execution execution) {
        this.execution = execution;
        this.build = execution.debuggee().build();
        this.sources = build.base().sources();
    }

    /** Throws a {@link Refusal} if the text has an error. */
    public Formula of(String text, Frame frame, Optional<Type> wanted) {
        Mentions mentions = new Mentions(execution, frame);
        String declared = wanted.map(type -> ": " + sourceOf(type)).orElse("");
        return compile(List.of("let " + VALUE + declared + " = " + mentions.resolve(text)), mentions, frame);
    }

    /** The value of a variable after a part of it, such as {@code [2].size}, is given a new value. */
    public Formula ofChanged(String variable, String part, String text, Frame frame) {
        Mentions mentions = new Mentions(execution, frame);
        return compile(
                List.of(
                        "var " + COPY + " = " + mentions.resolve(variable),
                        COPY + part + " = " + mentions.resolve(text),
                        "let " + VALUE + " = " + COPY),
                mentions,
                frame);
    }

    /** A type as any file can write it. */
    static String sourceOf(Type type) {
        if (type.kind() == Type.Kind.OPTIONAL) {
            return sourceOf(type.argument(0)) + "?";
        }
        String name = type.declaration() instanceof Declaration declared
                ? ModelBase.qualifiedName(declared)
                : type.withArguments(List.of()).toString();
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream().map(Formulas::sourceOf).collect(Collectors.joining(", ", name + "<", ">"));
    }

    private Formula compile(List<String> statements, Mentions mentions, Frame frame) {
        List<Binding> arguments = mentions.bindings();
        String text = headerFor(frame.code())
                + arguments.stream()
                        .map(argument -> argument.name() + ": " + sourceOf(argument.type()))
                        .collect(Collectors.joining(", ", "function debuggersWatch(", "): bool {\n"))
                + String.join("\n", statements)
                + "\n;return true\n}\n";
        if (compiled.size() == MOST_KEPT) {
            compiled.clear();
        }
        Compiled known =
                compiled.computeIfAbsent(text, unused -> compile(new SourceText(FILE, text), statements.size()));
        if (known.error() != null) {
            throw new Refusal(known.error());
        }
        return new Formula(execution.probe(), known.code(), known.type(), arguments);
    }

    private Compiled compile(SourceText source, int statements) {
        ModelBase base = build.base();
        base.update(Stream.concat(sources.stream(), Stream.of(source)).toList());
        Optional<Problem> error =
                base.problems(source).stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            boolean atEnd = error.get().offset() >= source.text().lastIndexOf("\n;")
                    || error.get().message().endsWith("found ';'");
            return new Compiled(
                    null,
                    null,
                    atEnd
                            ? "the expression is not complete"
                            : error.get()
                                    .message()
                                    .replaceAll("(the value for )?'(" + VALUE + "|" + COPY + ")'", "the value"));
        }
        List<Declaration> declarations = base.file(source).orElseThrow().getDeclarations();
        if (declarations.size() != 1
                || !(declarations.get(0) instanceof Function watch)
                || watch.getBody().getStatements().size() != statements + 1
                || !(watch.getBody().getStatements().get(statements - 1) instanceof LocalVariable value)) {
            return new Compiled(null, null, "expected one expression");
        }
        try {
            return new Compiled(build.compile(watch), Typing.of(value).typeOf(value), null);
        } catch (CompileException e) {
            return new Compiled(null, null, e.getMessage());
        }
    }

    /** A file in a package of the library would make the model base load that anew, so such a package is imported. */
    private String headerFor(EObject code) {
        DevsFile own = Ancestors.fileOf(code);
        StringBuilder header = new StringBuilder();
        DevsFile root = Ancestors.fileOf(execution.debuggee().root());
        List<DevsFile> files = isBuiltIn(own) ? List.of(root, own) : List.of(own);
        for (DevsFile file : files) {
            if (isBuiltIn(file)) {
                header.append("import ").append(file.getPackageName()).append(".*\n");
            } else if (file.getPackageName() != null) {
                header.append("package ").append(file.getPackageName()).append('\n');
            }
            file.getImports()
                    .forEach(each -> header.append(NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(each)))
                            .append('\n'));
        }
        return header.toString();
    }

    private static boolean isBuiltIn(DevsFile file) {
        return file.getPackageName() != null && file.getPackageName().startsWith("espalier.");
    }
}
