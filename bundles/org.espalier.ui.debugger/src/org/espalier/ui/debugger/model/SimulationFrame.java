package org.espalier.ui.debugger.model;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.espalier.lang.base.BuiltInSources;

/** A function, an event or a component, with its variables. It belongs to one suspension. */
public final class SimulationFrame extends Controllable implements IStackFrame {
    private final StackFrame frame;
    private final long suspension;
    private final Supplier<IVariable[]> variables = Suppliers.memoize(this::load);

    SimulationFrame(SimulationTarget target, StackFrame frame, long suspension) {
        super(target);
        this.frame = frame;
        this.suspension = suspension;
    }

    /** The path of its component. */
    public String component() {
        return frame.getModuleId() == null ? "" : frame.getModuleId().getRight();
    }

    /** A file's path, or the name of a source of the library. */
    public String source() {
        return frame.getSource().getPath();
    }

    /** The adapter works in the project's folder, so it names the files in there by their real paths. */
    public Optional<IFile> file() {
        if (BuiltInSources.named(source()).isPresent()) {
            return Optional.empty();
        }
        IProject project = target().project();
        Path path = Path.of(source());
        try {
            Path folder = project.getLocation().toPath().toRealPath();
            if (path.startsWith(folder)) {
                return Optional.of(project.getFile(IPath.fromPath(folder.relativize(path))));
            }
        } catch (IOException projectIsGone) {
            return Optional.empty();
        }
        return Stream.of(project.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .findFirst();
    }

    public CompletableFuture<SimulationValue> evaluate(String expression) {
        EvaluateArguments arguments = new EvaluateArguments();
        arguments.setExpression(expression);
        arguments.setFrameId(frame.getId());
        return target().ask(server -> server.evaluate(arguments))
                .thenApply(result -> SimulationValue.of(
                        this,
                        expression,
                        result.getResult(),
                        result.getType(),
                        result.getVariablesReference(),
                        result.getIndexedVariables()));
    }

    @Override
    public IThread getThread() {
        return target().thread();
    }

    @Override
    public IVariable[] getVariables() {
        return variables.get();
    }

    @Override
    public boolean hasVariables() {
        return true;
    }

    @Override
    public int getLineNumber() {
        return frame.getLine();
    }

    @Override
    public int getCharStart() {
        return -1;
    }

    @Override
    public int getCharEnd() {
        return -1;
    }

    @Override
    public String getName() {
        return frame.getName();
    }

    @Override
    public IRegisterGroup[] getRegisterGroups() {
        return new IRegisterGroup[0];
    }

    @Override
    public boolean hasRegisterGroups() {
        return false;
    }

    /** Whether the run still stands where it stood. */
    boolean isCurrent() {
        return target().thread()
                .suspension()
                .filter(here -> here.number() == suspension)
                .isPresent();
    }

    boolean hasChanged(String key, String value) {
        return target().thread().sightings().hasChanged(component() + " " + key, value, suspension);
    }

    /** Some of the variables of a scope or a value; all of them for a count of 0. */
    CompletableFuture<List<SimulationVariable>> variables(
            int reference, String group, String key, int start, int count) {
        VariablesArguments arguments = new VariablesArguments();
        arguments.setVariablesReference(reference);
        arguments.setStart(start);
        arguments.setCount(count);
        return target().ask(server -> server.variables(arguments))
                .thenApply(response -> Stream.of(response.getVariables())
                        .map(variable -> new SimulationVariable(
                                this, reference, group, key + "/" + variable.getName(), variable))
                        .toList());
    }

    /** The scopes make one list, in which an icon tells them apart. */
    private IVariable[] load() {
        ScopesArguments arguments = new ScopesArguments();
        arguments.setFrameId(frame.getId());
        List<CompletableFuture<List<SimulationVariable>>> scopes =
                Answers.await(target().ask(server -> server.scopes(arguments))).stream()
                        .flatMap(response -> Stream.of(response.getScopes()))
                        .map((Scope scope) ->
                                variables(scope.getVariablesReference(), scope.getName(), scope.getName(), 0, 0))
                        .toList();
        return scopes.stream()
                .flatMap(scope -> Answers.await(scope).orElse(List.of()).stream())
                .toArray(IVariable[]::new);
    }
}
