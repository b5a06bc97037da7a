package org.espalier.debug.adapter;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHint;
import org.eclipse.lsp4j.debug.VariablePresentationHintAttributes;
import org.eclipse.lsp4j.debug.VariablePresentationHintKind;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.espalier.debug.inspection.Formula;
import org.espalier.debug.inspection.Formulas;
import org.espalier.debug.inspection.Frame;
import org.espalier.debug.inspection.Frames;
import org.espalier.debug.inspection.Node;
import org.espalier.debug.inspection.Scopes;
import org.espalier.debug.inspection.ValueNodes;
import org.espalier.debug.run.Execution;
import org.espalier.runtime.values.CopyOnWrite;

/** Answers the protocol's questions about frames and variables. */
final class Inspector {
    /** A client that does not page gets no more than this. */
    private static final int MOST_AT_ONCE = 10_000;

    private final Execution execution;
    private final Sources sources;
    private final Formulas formulas;
    private final Frames stack;
    private final Scopes scopes;
    private final Handles<Supplier<Frame>> frames = new Handles<>();
    private final Handles<Node.Listing> listings = new Handles<>();
    private List<Frame> levels;
    private long levelsAsOf;

    Inspector(Execution execution, Sources sources, Formulas formulas) {
        this.execution = execution;
        this.sources = sources;
        this.formulas = formulas;
        this.stack = new Frames(execution);
        this.scopes = new Scopes(execution);
    }

    /** To be called when the run moves. */
    void forget() {
        frames.clear();
        listings.clear();
        levels = null;
    }

    StackTraceResponse stackTrace(StackTraceArguments arguments) {
        int total = levels().size();
        int first = Math.max(0, Objects.requireNonNullElse(arguments.getStartFrame(), 0));
        StackTraceResponse response = new StackTraceResponse();
        response.setStackFrames(IntStream.range(first, total)
                .limit(orAll(arguments.getLevels()))
                .mapToObj(level -> describe(() -> levels().get(level)))
                .toArray(StackFrame[]::new));
        response.setTotalFrames(total);
        return response;
    }

    StackFrame frameOf(String component) {
        return describe(scopes.frameOf(component));
    }

    ScopesResponse scopes(ScopesArguments arguments) {
        List<Scope> all = new ArrayList<>();
        scopes.of(frames.get(arguments.getFrameId())).forEach((title, listing) -> {
            Scope scope = new Scope();
            scope.setName(title);
            scope.setPresentationHint(title.equals("Locals") ? ScopePresentationHint.LOCALS : null);
            scope.setVariablesReference(listings.add(listing));
            scope.setNamedVariables(listing.size());
            all.add(scope);
        });
        ScopesResponse response = new ScopesResponse();
        response.setScopes(all.toArray(Scope[]::new));
        return response;
    }

    VariablesResponse variables(VariablesArguments arguments) {
        Node.Listing listing = listings.get(arguments.getVariablesReference());
        boolean wanted = arguments.getFilter() == null
                || listing.indexed() == (arguments.getFilter() == VariablesArgumentsFilter.INDEXED);
        int from = Math.max(0, Math.min(listing.size(), Objects.requireNonNullElse(arguments.getStart(), 0)));
        int to = wanted ? Math.min(listing.size(), from + orAll(arguments.getCount())) : from;
        VariablesResponse response = new VariablesResponse();
        response.setVariables(
                listing.slice().apply(from, to).stream().map(this::describe).toArray(Variable[]::new));
        return response;
    }

    EvaluateResponse evaluate(EvaluateArguments arguments) {
        Frame frame = (arguments.getFrameId() == null ? scopes.frameOf("") : frames.get(arguments.getFrameId())).get();
        Formula formula = formulas.of(arguments.getExpression(), frame, Optional.empty());
        Supplier<?> value = Suppliers.ofInstance(CopyOnWrite.share(formula.valueIn(frame)));
        Variable result = describe(ValueNodes.of(
                "", value, formula.type().toString(), "(" + arguments.getExpression() + ")", Optional.empty()));
        EvaluateResponse response = new EvaluateResponse();
        response.setResult(result.getValue());
        response.setType(result.getType());
        response.setVariablesReference(result.getVariablesReference());
        response.setIndexedVariables(result.getIndexedVariables());
        return response;
    }

    /** The state variable that a name in a listing is, or is a part of. */
    Optional<Node.StatePart> statePart(int listing, String name) {
        return listings.get(listing).find(name).flatMap(Node::place);
    }

    /** A variable as it is after it has been set. */
    SetVariableResponse reread(int listing, String name) {
        Variable variable = describe(listings.get(listing).find(name).orElseThrow());
        SetVariableResponse response = new SetVariableResponse();
        response.setValue(variable.getValue());
        response.setType(variable.getType());
        response.setVariablesReference(variable.getVariablesReference());
        response.setIndexedVariables(variable.getIndexedVariables());
        return response;
    }

    private List<Frame> levels() {
        if (levels == null || levelsAsOf != execution.stepsBegun()) {
            levels = stack.stack();
            levelsAsOf = execution.stepsBegun();
        }
        return levels;
    }

    private StackFrame describe(Supplier<Frame> source) {
        Frame frame = source.get();
        StackFrame described = new StackFrame();
        described.setId(frames.add(source));
        described.setName(frame.name());
        described.setSource(sources.sourceOf(frame.place()));
        described.setLine(sources.lineOf(frame.place()));
        described.setColumn(sources.columnOf(frame.place()));
        if (frame.component() != null) {
            described.setModuleId(frame.component().path());
        }
        return described;
    }

    private Variable describe(Node node) {
        Variable variable = new Variable();
        variable.setName(node.name());
        variable.setValue(node.value());
        variable.setType(node.type());
        variable.setEvaluateName(node.expression().isEmpty() ? null : node.expression());
        node.children().ifPresent(listing -> {
            variable.setVariablesReference(listings.add(listing));
            variable.setIndexedVariables(listing.indexed() ? listing.size() : null);
        });
        VariablePresentationHint hint = new VariablePresentationHint();
        hint.setKind(
                node.place().isPresent() ? VariablePresentationHintKind.PROPERTY : VariablePresentationHintKind.DATA);
        if (node.place().map(Node.StatePart::part).isEmpty()) {
            hint.setAttributes(new String[] {VariablePresentationHintAttributes.READ_ONLY});
        }
        variable.setPresentationHint(hint);
        return variable;
    }

    private static int orAll(Integer count) {
        return count == null || count <= 0 ? MOST_AT_ONCE : Math.min(count, MOST_AT_ONCE);
    }
}
