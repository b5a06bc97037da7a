package org.espalier.study.testing;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.engine.Model;
import org.espalier.engine.RandomStream;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationException;
import org.espalier.engine.SimulationOptions;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.structure.Reach;
import org.espalier.lang.structure.Studies;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.experiments.UntimedClause;
import org.espalier.runner.Run;
import org.espalier.runner.RunFailures;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.probes.TestCase;
import org.espalier.synthesis.RunTerms;
import org.espalier.synthesis.Sources;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;

/** Runs compiled model tests. */
public record TestRunner(ModelBase base, RunFailures failures, Consumer<String> log) {
    public Verdict run(ModelTest test, TestCase compiled) {
        long start = System.nanoTime();
        Verdict.Result result = Verdict.Result.ERROR;
        String message;
        try {
            Optional<Finding> finding = follow(test, compiled);
            result = finding.isPresent() ? Verdict.Result.FAILED : Verdict.Result.PASSED;
            message = finding.map(found -> found.place() + ": error: " + found.message())
                    .orElse("");
        } catch (SimulationException e) {
            message = failures.of(e).getMessage();
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            message = failures.outsideModel(e, "the test's code").getMessage();
        }
        return new Verdict(ModelBase.qualifiedName(test), result, message, Duration.ofNanos(System.nanoTime() - start));
    }

    private Optional<Finding> follow(ModelTest test, TestCase compiled) {
        RunTerms terms = RunTerms.of(test, Evaluator.ofAllDesigns(), Environment.EMPTY);
        SimulationOptions options = terms.options().withLog(Run.logTo(log));
        Model subject = compiled.createSubject(ArgumentContext.ofRoot(terms.seed(), log));
        try (Simulation simulation = new Simulation(subject, options)) {
            ScriptedRun run = new ScriptedRun(simulation, terms, Reach.changesStructure(test));
            compiled.writeScript(
                    subject, new ArgumentContext(new RandomStream(terms.seed()).derive("[script]"), log), run);
            compiled.createReference(ArgumentContext.ofRoot(terms.seed(), log)).ifPresent(other -> {
                Problem place = Sources.problem(base, test.getReference(), Problem.Severity.ERROR, "");
                try (Simulation reference = new Simulation(other, options)) {
                    run.expectOutputsOf(
                            reference,
                            place.source() + ":" + place.line() + ":" + place.column(),
                            Studies.clause(test, UntimedClause.class).isEmpty());
                }
            });
            return run.run();
        }
    }
}
