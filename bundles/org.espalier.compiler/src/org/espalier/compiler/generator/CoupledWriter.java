package org.espalier.compiler.generator;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Disconnection;
import org.espalier.model.devs.Removal;
import org.espalier.model.devs.Select;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.devs.Subscription;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.Statement;

/** Java that runs the statements of a coupled model or an aspect. */
final class CoupledWriter {
    /** A Java method holds 64 KB of code, so a body with more statements is split. */
    private static final int LONGEST_PART = 200;

    private final ModelClass frame;
    private final Composition model;
    private final Scope scope;
    private final Members members;
    private final boolean split;
    private final List<Lines> pieces = new ArrayList<>();

    CoupledWriter(ModelClass frame, Members members, Composition model) {
        this.frame = frame;
        this.model = model;
        this.scope = frame.scope();
        this.members = members;
        this.split = model.getStatements().size() > LONGEST_PART;
    }

    static Lines write(ModelClass frame, CoupledModel model) {
        frame.override(
                "protected void compose()", new CoupledWriter(frame, new Members(frame, List.of(model)), model).body());
        return frame.finish("Coupled");
    }

    Lines body() {
        Scope body = split ? scope : scope.inner();
        if (hasForwardReferences()) {
            writeComponentsFirst(body);
        } else {
            model.getStatements().forEach(statement -> writeTopLevel(statement, body, null));
        }
        Lines compose = new Lines();
        for (List<Lines> part : Lists.partition(pieces, split ? LONGEST_PART : Integer.MAX_VALUE)) {
            Lines code = split ? new Lines() : compose;
            part.forEach(code::add);
            if (split) {
                String name = frame.methodName("compose", "Part");
                frame.addMethod(name + "()", code);
                compose.add(name + "();");
            }
        }
        return compose;
    }

    /** Couplings that stand among components are collected while those are made, and keep their order. */
    private void writeComponentsFirst(Scope body) {
        List<Runnable> wiring = new ArrayList<>();
        for (Statement statement : model.getStatements()) {
            if (parts(statement).noneMatch(CoupledWriter::isWiring)) {
                writeTopLevel(statement, body, null);
            } else if (parts(statement).noneMatch(Component.class::isInstance)) {
                wiring.add(() -> writeTopLevel(statement, body, null));
            } else {
                String list = body.names().variable("couplings");
                pieces.add(new Lines().add(variable("List<Runnable> " + list, list) + " = new ArrayList<>();"));
                writeTopLevel(statement, body, list);
                wiring.add(() -> pieces.add(new Lines().add(Origins.NOWHERE + list + ".forEach(Runnable::run);")));
            }
        }
        wiring.forEach(Runnable::run);
    }

    private void writeTopLevel(Statement statement, Scope body, String postponed) {
        Lines out = new Lines();
        if (statement instanceof LocalVariable local) {
            body.probes().before(local, body, out);
            String declaration = body.declaration(local);
            String value = new Expressions(body).stored(local.getValue(), body.typeOf(local));
            out.add(body.mark(local) + variable(declaration, body.codeOf(local)) + " = " + value + ";");
        } else {
            write(statement, body, postponed, out);
        }
        pieces.add(out);
    }

    /** A variable of the whole body is a field if the body is split. */
    private String variable(String declaration, String name) {
        if (split) {
            frame.fields().add("private " + declaration + ";");
        }
        return split ? name : declaration;
    }

    private void write(Statement statement, Scope at, String postponed, Lines out) {
        new Statements(out, (structural, inner) -> {
                    if (structural instanceof Component component) {
                        Members.ifPresent(component, out, () -> members.add(component, inner, out));
                    } else if (postponed == null) {
                        wire(structural, inner, out);
                    } else {
                        wire(structural, inner.inner(), out.open(postponed + ".add(() ->"));
                        out.close(");");
                    }
                })
                .write(statement, at);
    }

    private void wire(Statement statement, Scope at, Lines out) {
        Couplings couplings = new Couplings(members, out);
        if (statement instanceof Connection connection) {
            Members.ifPresent(connection.getSource(), out, () -> couplings.connect(connection, at));
        } else if (statement instanceof Disconnection disconnection) {
            Members.ifPresent(disconnection.getSource(), out, () -> couplings.disconnect(disconnection, at));
        } else if (statement instanceof StructureHandler handler) {
            Members.ifPresent(
                    handler.getSource(),
                    out,
                    () -> couplings.handle(handler, at, inner -> write(handler.getBody(), inner, null, out)));
        } else if (statement instanceof Removal removal) {
            removal.getComponents()
                    .forEach(reference ->
                            Members.ifPresent(reference.getComponent(), out, () -> members.remove(reference, at, out)));
        } else {
            ((Select) statement)
                    .getComponents()
                    .forEach(reference ->
                            Members.ifPresent(reference.getComponent(), out, () -> members.select(reference, at, out)));
        }
    }

    /** Whether a coupling may name a component before that is made. */
    private boolean hasForwardReferences() {
        Set<String> named = new HashSet<>();
        for (Statement top : model.getStatements()) {
            Map<ForStatement, Set<String>> namedByLoop = new HashMap<>();
            for (Statement statement : parts(top).toList()) {
                if (statement instanceof Component component
                        && (named.contains(component.getName()) || isNamedInItsLoop(component, namedByLoop))) {
                    return true;
                }
                if (isWiring(statement)) {
                    EObject naming = statement instanceof StructureHandler handler ? handler.getSource() : statement;
                    named.addAll(namedIn(naming));
                }
            }
        }
        return false;
    }

    private static boolean isNamedInItsLoop(Component component, Map<ForStatement, Set<String>> namedByLoop) {
        return Ancestors.around(component, ForStatement.class).stream()
                .limit(1)
                .anyMatch(loop -> namedByLoop
                        .computeIfAbsent(loop, CoupledWriter::namedIn)
                        .contains(component.getName()));
    }

    private static Set<String> namedIn(EObject code) {
        return Ancestors.within(code, ComponentReference.class).stream()
                .map(reference -> reference.getComponent().getName())
                .collect(Collectors.toSet());
    }

    /** A statement and those in it, as far as they run while the model is composed. */
    private static Stream<Statement> parts(Statement statement) {
        return Ancestors.within(statement, Statement.class).stream().filter(part -> !Components.isDynamic(part));
    }

    private static boolean isWiring(Statement statement) {
        return statement instanceof Subscription || statement instanceof Select;
    }
}
