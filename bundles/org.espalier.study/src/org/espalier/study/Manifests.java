package org.espalier.study;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.engine.RandomStream;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Reach;
import org.espalier.lang.structure.Studies;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Goal;
import org.espalier.model.experiments.Measure;
import org.espalier.model.experiments.Objective;
import org.espalier.model.experiments.Requirement;
import org.espalier.model.experiments.Sampling;
import org.espalier.model.experiments.Search;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Parameter;
import org.espalier.study.results.Manifest;
import org.espalier.study.results.Manifest.Aim;
import org.espalier.study.results.Manifest.Column;
import org.espalier.study.results.Manifest.Method;
import org.espalier.study.results.Manifest.Metric;
import org.espalier.synthesis.DesignSpace;
import org.espalier.synthesis.Plan;
import org.espalier.synthesis.Sources;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.unfolding.Axis;
import org.espalier.synthesis.values.Value;

/** Describes a study before it begins. */
public final class Manifests {
    /** Seeds of at most 15 digits survive a spreadsheet. */
    private static final int SEED_BITS = 48;

    private Manifests() {}

    public static Manifest of(Plan plan, String version, Map<Parameter, Value> arguments, List<Path> classPath)
            throws IOException {
        Experiment experiment = plan.experiment();
        RandomStream seeds = new RandomStream(plan.seed()).derive("replications");
        Map<String, String> given = new TreeMap<>();
        arguments.forEach((parameter, value) -> given.put(parameter.getName(), value.source()));
        return new Manifest(
                Manifest.FORMAT,
                version,
                ModelBase.qualifiedName(experiment),
                hash(experiment, classPath),
                given,
                methodOf(experiment),
                plan.seed(),
                Stream.generate(() -> seeds.nextLong() >>> Long.SIZE - SEED_BITS)
                        .limit(plan.replications())
                        .toList(),
                plan.confidence(),
                columnsOf(plan.space()),
                Studies.clauses(experiment, Measure.class).stream()
                        .map(Manifests::metricOf)
                        .toList(),
                Studies.clauses(experiment, Requirement.class).stream()
                        .map(requirement -> Sources.textOf(requirement.getCondition()))
                        .toList());
    }

    /** Of the tokens of all that the experiment uses, and of the Java code that it is given. */
    public static String hash(Experiment experiment, List<Path> classPath) throws IOException {
        Hasher digest = Hashing.sha256().newHasher();
        for (Declaration declaration : Reach.of(List.of(experiment))) {
            StringJoiner tokens = new StringJoiner("\n", "", "\n\n").add(ModelBase.qualifiedName(declaration));
            NodeModelUtils.findActualNodeFor(declaration).getLeafNodes().forEach(leaf -> {
                if (!leaf.isHidden()) {
                    tokens.add(leaf.getText());
                }
            });
            digest.putString(tokens.toString(), StandardCharsets.UTF_8);
        }
        for (Path entry : classPath) {
            try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(each -> Files.isRegularFile(each)
                                && (each.equals(entry) || each.toString().endsWith(".class")))
                        .sorted()
                        .toList()) {
                    digest.putBytes(Files.readAllBytes(file));
                }
            }
        }
        return digest.hash().toString();
    }

    private static Method methodOf(Experiment experiment) {
        return Studies.clause(experiment, Sampling.class)
                .map(sampling -> sampling.isLatin() ? Method.LATIN_HYPERCUBE : Method.RANDOM_SAMPLE)
                .orElse(Studies.clause(experiment, Search.class).isPresent() ? Method.SEARCH : Method.SWEEP);
    }

    /** The factors, and then the open choices that no factor decides. */
    private static List<Column> columnsOf(DesignSpace space) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Axis axis : space.tree().axes()) {
            columns.put(
                    axis.name(),
                    new Column(
                            axis.name(),
                            axis.choice()
                                    .map(choice -> areNumbers(choice.options()))
                                    .orElse(true)));
        }
        Map<String, Set<Value>> open = space.openChoices();
        for (Choice choice : space.choices()) {
            if (open.containsKey(choice.path()) && !space.tree().isVaried(choice)) {
                columns.putIfAbsent(choice.path(), new Column(choice.path(), areNumbers(open.get(choice.path()))));
            }
        }
        return List.copyOf(columns.values());
    }

    private static boolean areNumbers(Collection<Value> values) {
        return values.stream().allMatch(value -> value.number().stream().anyMatch(Double::isFinite));
    }

    private static Metric metricOf(Measure measure) {
        Aim aim = Studies.clauses((Study) measure.eContainer(), Objective.class).stream()
                .filter(objective -> objective.getMeasure() == measure)
                .map(objective -> objective.getGoal() == Goal.MINIMIZE ? Aim.MINIMIZE : Aim.MAXIMIZE)
                .findFirst()
                .orElse(Aim.NONE);
        return new Metric(
                measure.getName(),
                Sources.textOf(measure.getFormula() == null ? measure.getObservation() : measure.getFormula())
                        .replaceAll("\\s+", " "),
                aim);
    }
}
