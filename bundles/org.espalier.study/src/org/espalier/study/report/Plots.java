package org.espalier.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.espalier.study.report.Plot.Point;
import org.espalier.study.results.DesignResult;
import org.espalier.study.results.Estimate;
import org.espalier.study.results.Manifest;
import org.espalier.study.results.Results;

/** Chooses the plots for a study's results. */
final class Plots {
    private static final int COLOURS = 8;

    /** With more designs, their descriptions in every plot would be most of the file. */
    private static final int MOST_DESCRIBED = 100;

    /** The width over which the designs of one category are spread, so that they do not hide one another. */
    private static final double SPREAD = 0.5;

    private final Results results;
    private final Manifest manifest;
    private final List<DesignResult> best;
    private final List<Integer> varying;

    Plots(Results results, List<DesignResult> best) {
        this.best = best;
        this.results = results;
        this.manifest = results.manifest();
        this.varying = IntStream.range(0, manifest.factors().size())
                .filter(factor -> levelsOf(factor).size() > 1)
                .boxed()
                .toList();
    }

    /** The positions of the factors that take more than one value. */
    List<Integer> varying() {
        return varying;
    }

    /** A measure against a factor: a series for each setting of the other factors if these are few, and else a cloud. */
    Plot against(int measure, int factor) {
        Manifest.Column column = manifest.factors().get(factor);
        List<String> levels = levelsOf(factor);
        Map<String, Integer> places = new HashMap<>();
        levels.forEach(level -> places.put(level, places.size()));
        List<DesignResult> designs = results.designs().stream()
                .filter(design -> !levelOf(design, factor).isEmpty())
                .toList();
        ToDoubleFunction<DesignResult> position = design ->
                column.numeric() ? Double.parseDouble(levelOf(design, factor)) : places.get(levelOf(design, factor));
        Plot plot = new Plot(
                column.numeric()
                        ? Scale.numeric(column.name(), designs.stream().mapToDouble(position))
                        : Scale.categories(column.name(), levels),
                scaleOf(measure));
        Map<String, List<DesignResult>> groups = designs.stream()
                .collect(Collectors.groupingBy(
                        design -> others(design, factor), LinkedHashMap::new, Collectors.toList()));
        if (groups.size() > COLOURS) {
            ToDoubleFunction<DesignResult> jittered = design -> position.applyAsDouble(design)
                    + (column.numeric() ? 0 : SPREAD * (design.number() * 0.618 % 1 - 0.5));
            return withBest(plot, designs, design -> point(design, jittered.applyAsDouble(design), measure), false);
        }
        int colour = 0;
        for (Map.Entry<String, List<DesignResult>> group : groups.entrySet()) {
            double shift = column.numeric() ? 0 : SPREAD * ((colour + 0.5) / groups.size() - 0.5);
            plot.add(
                    groups.size() > 1 ? group.getKey() : "",
                    "c" + colour++,
                    column.numeric(),
                    group.getValue().stream()
                            .sorted(Comparator.comparingDouble(position))
                            .map(design -> point(design, position.applyAsDouble(design) + shift, measure))
                            .toList());
        }
        return plot;
    }

    /** The single runs of a study in which nothing varies. */
    Plot byReplication(int measure) {
        List<Point> points = results.runs().stream()
                .map(run -> new Point(
                        run.run(), run.value(measure), 0, "run " + run.run() + ": " + Figures.of(run.value(measure))))
                .toList();
        return new Plot(
                        Scale.numeric("run", points.stream().mapToDouble(Point::x)),
                        Scale.numeric(nameOf(measure), points.stream().mapToDouble(Point::y)))
                .add("", "c0", false, points);
    }

    /** Two objectives against each other, with the front. */
    Plot tradeOff(int first, int second) {
        Plot plot = new Plot(scaleOf(first), scaleOf(second));
        return withBest(
                plot,
                results.designs(),
                design -> point(design, design.estimates().get(first).mean(), second),
                manifest.objectives().size() == 2);
    }

    /** An objective in the order in which a search came to the designs, with the best so far that meets the requirements. */
    Plot course(int measure) {
        double sign = manifest.measures().get(measure).aim() == Manifest.Aim.MINIMIZE ? 1 : -1;
        List<Point> record = new ArrayList<>();
        double best = Double.NaN;
        for (DesignResult design : results.designs()) {
            double mean = design.estimates().get(measure).mean();
            if (design.standing(manifest).violations() == 0 && !(sign * mean >= sign * best)) {
                record.add(new Point(design.number(), best, 0, ""));
                record.add(new Point(design.number(), mean, 0, ""));
                best = mean;
            }
        }
        record.add(new Point(results.designs().size(), best, 0, ""));
        return new Plot(
                        Scale.numeric(
                                "designs evaluated",
                                DoubleStream.of(1, results.designs().size())),
                        scaleOf(measure))
                .add(
                        "design",
                        "cloud",
                        false,
                        results.designs().stream()
                                .map(design -> point(design, design.number(), measure))
                                .toList())
                .add("best so far", "c1", true, record);
    }

    private Plot withBest(Plot plot, List<DesignResult> designs, Function<DesignResult, Point> point, boolean joined) {
        Map<Boolean, List<Point>> byMeeting = designs.stream()
                .collect(Collectors.partitioningBy(
                        design -> design.design().violations() == 0, Collectors.mapping(point, Collectors.toList())));
        Set<Integer> shown = designs.stream().map(DesignResult::number).collect(Collectors.toSet());
        return plot.add("fails a requirement", "unfit", false, byMeeting.get(false))
                .add(best.isEmpty() ? "" : "design", "cloud", false, byMeeting.get(true))
                .add(
                        manifest.objectives().size() > 1 ? "Pareto front" : "best",
                        "c1",
                        joined,
                        best.stream()
                                .filter(design -> shown.contains(design.number()))
                                .map(point)
                                .toList());
    }

    private Point point(DesignResult design, double x, int measure) {
        Estimate estimate = design.estimates().get(measure);
        return new Point(
                x,
                estimate.mean(),
                estimate.halfWidth(),
                "design " + design.number() + ": " + nameOf(measure) + " " + Figures.of(estimate)
                        + (results.designs().size() > MOST_DESCRIBED ? "" : "\n" + design.describe(manifest)));
    }

    private Scale scaleOf(int measure) {
        return Scale.ofEstimates(
                nameOf(measure),
                results.designs().stream()
                        .map(design -> design.estimates().get(measure))
                        .toList());
    }

    private String others(DesignResult design, int factor) {
        return varying.stream()
                .filter(other -> other != factor && !levelOf(design, other).isEmpty())
                .map(other -> manifest.factors().get(other).name() + " = " + levelOf(design, other))
                .collect(Collectors.joining(", "));
    }

    private List<String> levelsOf(int factor) {
        return results.designs().stream()
                .map(design -> levelOf(design, factor))
                .filter(level -> !level.isEmpty())
                .distinct()
                .toList();
    }

    private static String levelOf(DesignResult design, int factor) {
        return design.design().levels().get(factor);
    }

    private String nameOf(int measure) {
        return manifest.measures().get(measure).name();
    }
}
