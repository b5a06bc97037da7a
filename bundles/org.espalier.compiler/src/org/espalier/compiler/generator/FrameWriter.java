package org.espalier.compiler.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Studies;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Measure;
import org.espalier.model.experiments.Observation;
import org.espalier.model.experiments.StopCondition;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.ses.Entity;

/** The class of an experiment: it makes the subject for a design, and attaches the observations to it. */
record FrameWriter(Program program, Experiment experiment) {
    Lines write() {
        Lines out = new Lines().open("public final class " + JavaSource.FACTORY + " implements ExperimentFrame");
        out.add("@Override").open("public Model createSubject(Choices " + EntityWriter.CHOICES + ", Context context)");
        createSubject(out);
        out.close().gap().add("@Override");
        out.open("public void attach(Model " + Inspections.ROOT + ", Choices " + EntityWriter.CHOICES
                + ", Context context, Instruments " + Inspections.BENCH + ")");
        attach(out);
        return out.close().close();
    }

    /** The design carries the subject's arguments, since they may be varied. */
    private void createSubject(Lines out) {
        Instantiation subject = experiment.getSubject();
        Model model = (Model) subject.getTarget();
        Optional<Entity> root = Entities.behind(model);
        if (root.isPresent()) {
            out.add("return new " + program.classOf(Entities.structureOf(root.get()), List.of()) + "("
                    + EntityWriter.CHOICES + ");");
            return;
        }
        Map<TypeParameter, Type> typeArguments = program.typing().modelArguments(subject);
        Scope scope = Inspections.scopeOfStudy(program, typeArguments);
        List<String> arguments = new ArrayList<>();
        for (Parameter parameter : model.getParameters()) {
            String value = EntityWriter.read(parameter, scope);
            if (parameter.getValue() != null) {
                value = EntityWriter.CHOICES + ".has(" + Literals.of(parameter.getName()) + ") ? " + value + " : "
                        + new Expressions(scope).stored(parameter.getValue(), scope.typeOf(parameter));
            }
            out.add(scope.mark(parameter) + scope.declaration(parameter) + " = " + value + ";");
            arguments.add(scope.codeOf(parameter));
        }
        out.add("return " + new Calls(scope).apply(model, List.copyOf(typeArguments.values()), arguments) + ";");
    }

    private void attach(Lines out) {
        Scope scope = Inspections.scopeOfStudy(program, Map.of());
        for (Parameter variable : Studies.variablesOfRuns(experiment)) {
            out.add(scope.mark(variable) + scope.declaration(variable) + " = " + EntityWriter.read(variable, scope)
                    + ";");
        }
        List<Measure> measures = Studies.clauses(experiment, Measure.class);
        for (int number = 0; number < measures.size(); number++) {
            scope.bind(measures.get(number), Inspections.BENCH + ".valueOf(" + number + ")");
            if (measures.get(number).getObservation() != null) {
                observe(number, measures.get(number).getObservation(), scope.inner(), out.open(""));
                out.close();
            }
        }
        for (StopCondition stop : Studies.clauses(experiment, StopCondition.class)) {
            out.add(scope.mark(stop) + Inspections.BENCH + ".stopWhen(() -> "
                    + new Expressions(scope).borrowed(stop.getCondition()) + ");");
        }
    }

    private static void observe(int number, Observation observation, Scope scope, Lines out) {
        String mark = scope.mark(observation);
        if (observation.getPort() == null) {
            out.add(mark + Inspections.BENCH + ".observeState(" + number + ", () -> "
                    + quantity(observation.getValue(), scope) + ");");
            return;
        }
        String tap = new Inspections(scope).tap(observation.getPort(), out);
        Type carried = Parts.typeOf(observation.getPort());
        String message = scope.names().variable("message");
        scope.bind(observation.getMessage(), scope.types().unbox(message, carried));
        String guard =
                observation.getGuard() == null ? "true" : new Expressions(scope).borrowed(observation.getGuard());
        String value = observation.getValue() != null
                ? quantity(observation.getValue(), scope)
                : Studies.countsMessages(observation)
                        ? "1"
                        : quantity(scope.types().unbox(message, carried), carried);
        out.add(mark + Inspections.BENCH + ".observeMessages(" + number + ", " + tap + ", " + message + " -> " + guard
                + ", " + message + " -> " + value + ");");
    }

    private static String quantity(Expression value, Scope scope) {
        return quantity(new Expressions(scope).borrowed(value), scope.typeOf(value));
    }

    private static String quantity(String code, Type type) {
        return type.kind() == Kind.BOOL ? "(" + code + " ? 1 : 0)" : code;
    }
}
