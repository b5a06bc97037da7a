package org.espalier.study;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.study.designs.GeneticSearch;
import org.espalier.study.designs.Sampler;
import org.espalier.study.measuring.Recipe;
import org.espalier.study.measuring.RunOrder;
import org.espalier.study.results.DesignRecord;
import org.espalier.study.results.DesignResult;
import org.espalier.study.results.Estimate;
import org.espalier.study.results.Manifest;
import org.espalier.study.results.Results;
import org.espalier.study.results.ResultsFolder;
import org.espalier.study.results.RunRecord;
import org.espalier.study.results.Standing;
import org.espalier.synthesis.Candidate;
import org.espalier.synthesis.Plan;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.logic.Design;
import org.espalier.synthesis.values.Value;

/**
 * Runs a study. Workers get plain data and give plain data; only the calling thread touches the model's text and
 * the folder. A run that the journal already has is not made again.
 */
public final class Coordinator {
    /** Enough for the workers to go on while this thread waits for a core. */
    private static final int QUEUED_A_THREAD = 64;

    private final Plan plan;
    private final Manifest manifest;
    private final Workforce workforce;
    private final DataFiles data;
    private final ResultsFolder folder;
    private final Progress progress;
    private final BlockingQueue<Future<RunRecord>> finished = new LinkedBlockingQueue<>();
    private final Map<Integer, Pending> pending = new HashMap<>();
    private final List<Standing> standings = new ArrayList<>();
    private int underWay;

    /** A design that has runs to come. */
    private record Pending(Candidate candidate, Recipe recipe, List<RunRecord> runs) {}

    public Coordinator(
            Plan plan,
            Manifest manifest,
            Workforce workforce,
            DataFiles data,
            ResultsFolder folder,
            Progress progress) {
        this.plan = plan;
        this.manifest = manifest;
        this.workforce = workforce;
        this.data = data;
        this.folder = folder;
        this.progress = progress;
    }

    public Results run() throws IOException {
        explore(this::evaluate);
        progress.finish();
        return folder.finish();
    }

    private void explore(GeneticSearch.Judge judge) throws IOException {
        if (manifest.method() == Manifest.Method.SEARCH) {
            BigInteger budget = BigInteger.valueOf(plan.designLimit().orElseThrow());
            progress.expect((plan.continuousFactors() > 0
                                    ? budget
                                    : budget.min(plan.space().count()))
                            .longValue()
                    * manifest.replications());
            new GeneticSearch(plan).run(judge);
            return;
        }
        Sampler sampler = new Sampler(plan);
        List<Design> designs = switch (manifest.method()) {
            case RANDOM_SAMPLE -> sampler.random(plan.designLimit().orElseThrow());
            case LATIN_HYPERCUBE -> sampler.latinHypercube(plan.designLimit().orElseThrow());
            default -> sampler.all();
        };
        progress.expect((long) designs.size() * manifest.replications());
        judge.judge(designs);
    }

    private List<Standing> evaluate(List<Design> designs) throws IOException {
        int first = standings.size();
        for (Design design : designs) {
            standings.add(null);
            int number = standings.size();
            Candidate candidate = new Candidate(plan, design);
            IntFunction<CompletableFuture<RunRecord>> runner = prepare(number, candidate);
            for (int replication = 1; replication <= manifest.replications(); replication++) {
                int run = manifest.runOf(number, replication);
                Optional<RunRecord> known = folder.journal().run(run);
                if (known.isPresent()) {
                    progress.skipped();
                    file(known.get());
                } else {
                    collectDownTo(QUEUED_A_THREAD * Math.max(1, workforce.capacity()));
                    CompletableFuture<RunRecord> result = runner.apply(run);
                    result.whenComplete((made, failure) -> finished.add(result));
                    underWay++;
                }
            }
        }
        collectDownTo(0);
        return List.copyOf(standings.subList(first, standings.size()));
    }

    /** Gives what makes the design's runs. If a clause fails for this design alone, its runs fail and the study goes on. */
    private IntFunction<CompletableFuture<RunRecord>> prepare(int number, Candidate candidate) {
        try {
            Recipe recipe = Recipe.of(candidate);
            pending.put(number, new Pending(candidate, recipe, new ArrayList<>()));
            return run -> workforce.submit(new RunOrder(run, recipe, manifest.seedOf(run)));
        } catch (SynthesisException e) {
            String error = e.toProblem(plan.base()).toString();
            pending.put(number, new Pending(new Candidate(plan, candidate.design()), Recipe.NONE, new ArrayList<>()));
            return run -> CompletableFuture.completedFuture(RunRecord.failed(run, error));
        }
    }

    private void collectDownTo(int level) throws IOException {
        while (underWay > level || !finished.isEmpty()) {
            if (finished.isEmpty()) {
                folder.flush();
            }
            Optional<RunRecord> observed = next();
            if (observed.isPresent()) {
                underWay--;
                RunRecord run = withFormulas(observed.get());
                data.recordIn(folder);
                folder.add(run);
                progress.made(run);
                file(run);
            }
            progress.show();
        }
    }

    /** Waits only so long that the progress stays fresh. */
    private Optional<RunRecord> next() {
        try {
            Future<RunRecord> run = finished.poll(1, TimeUnit.SECONDS);
            return run == null ? Optional.empty() : Optional.of(run.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(ExitStatus.RUN_FAILED, "error: the study was interrupted", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Failure failure ? failure : new IllegalStateException(e.getCause());
        }
    }

    private RunRecord withFormulas(RunRecord run) {
        if (run.hasFailed()) {
            return run;
        }
        double[] values =
                run.values().stream().mapToDouble(value -> value + 0.0).toArray();
        pending.get(manifest.designOf(run.run())).candidate().complete(values);
        return new RunRecord(run.run(), run.end(), Arrays.stream(values).boxed().toList(), "");
    }

    private void file(RunRecord run) throws IOException {
        int number = manifest.designOf(run.run());
        Pending design = pending.get(number);
        design.runs().add(run);
        if (design.runs().size() < manifest.replications()) {
            return;
        }
        pending.remove(number);
        design.runs().sort(Comparator.comparingInt(RunRecord::run));
        List<Estimate> estimates = DesignResult.estimate(design.runs(), manifest);
        Map<String, Value> coordinates = design.candidate().coordinates();
        List<String> levels = manifest.factors().stream()
                .map(factor -> Optional.ofNullable(coordinates.get(factor.name()))
                        .map(Value::display)
                        .orElse(""))
                .toList();
        DesignRecord done = new DesignRecord(
                number,
                levels,
                design.recipe(),
                design.candidate()
                        .violations(
                                estimates.stream().mapToDouble(Estimate::mean).toArray()));
        folder.add(done);
        standings.set(number - 1, new DesignResult(done, design.runs(), estimates).standing(manifest));
    }
}
