package org.espalier.study.report;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.lang.structure.Wording;
import org.espalier.study.results.DesignResult;
import org.espalier.study.results.Estimate;
import org.espalier.study.results.Manifest;
import org.espalier.study.results.Results;
import org.espalier.study.results.RunRecord;

/** A study's results as one HTML file that loads nothing else. */
public final class Report {
    private static final int MOST_ROWS = 500;
    private static final int MOST_BEST = 50;
    private static final int MOST_FAILURES = 50;
    private static final int MOST_PLOTS = 12;

    private final Results results;
    private final Manifest manifest;
    private final Plots plots;
    private final List<DesignResult> best;
    private final Markup out = new Markup();

    private Report(Results results) {
        this.results = results;
        this.manifest = results.manifest();
        this.best = results.best();
        this.plots = new Plots(results, best);
    }

    public static String of(Results results) {
        return "<!DOCTYPE html>\n" + new Report(results).write() + "\n";
    }

    private Markup write() {
        out.open("html", "lang", "en").open("head").empty("meta", "charset", "utf-8");
        out.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src " + Asset.STYLE.permit() + "; script-src " + Asset.SORTING.permit());
        out.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        out.element("title", manifest.experiment())
                .asset("style", Asset.STYLE)
                .close()
                .open("body");
        overview();
        failures();
        best();
        IntStream.range(0, manifest.measures().size()).forEach(this::measure);
        out.open("section").element("h2", "All designs");
        table(results.designs(), MOST_ROWS);
        out.close()
                .element(
                        "footer",
                        "Espalier " + manifest.version() + " · seed " + manifest.seed() + " · model "
                                + manifest.modelHash());
        return out.asset("script", Asset.SORTING).close().close();
    }

    private void overview() {
        String method = switch (manifest.method()) {
            case SWEEP -> "A full sweep of ";
            case RANDOM_SAMPLE -> "A random sample of ";
            case LATIN_HYPERCUBE -> "A Latin hypercube sample of ";
            case SEARCH -> "A genetic search through ";
        };
        String intervals = manifest.replications() > 1
                ? " Means come with their " + Figures.of(100 * manifest.confidence()) + "% confidence intervals."
                : " One run gives no confidence interval.";
        out.element("h1", manifest.experiment());
        out.element(
                "p",
                method + Wording.count(results.designs().size(), "design", "designs") + ", with "
                        + Wording.count(manifest.replications(), "run", "runs") + " of each." + intervals,
                "class",
                "lead");
        manifest.arguments()
                .forEach((name, value) -> out.open("p")
                        .text("Given ")
                        .element("code", name + " = " + value)
                        .close());
    }

    private void failures() {
        List<RunRecord> failed =
                results.runs().stream().filter(RunRecord::hasFailed).toList();
        if (failed.isEmpty()) {
            return;
        }
        out.open("section", "class", "failures").element("h2", Wording.count(failed.size(), "run", "runs") + " failed");
        out.element("p", "The means leave them out, and their designs cannot be among the best.")
                .open("details")
                .element("summary", "Errors")
                .open("ul");
        for (RunRecord run : Iterables.limit(failed, MOST_FAILURES)) {
            out.open("li")
                    .text("Run " + run.run() + ", of design " + manifest.designOf(run.run()))
                    .element("pre", run.error())
                    .close();
        }
        out.close();
        if (failed.size() > MOST_FAILURES) {
            out.element("p", "runs.csv has the rest.");
        }
        out.close().close();
    }

    private void best() {
        List<Integer> objectives = manifest.objectives();
        if (objectives.isEmpty()) {
            return;
        }
        out.open("section")
                .element("h2", objectives.size() > 1 ? "Pareto front" : "Best design")
                .open("p");
        out.text(objectives.stream()
                .map(manifest.measures()::get)
                .map(each -> (each.aim() == Manifest.Aim.MINIMIZE ? "least " : "most ") + each.name())
                .collect(Collectors.joining(" and ", "By ", "")));
        manifest.requirements().forEach(requirement -> out.text(", with ").element("code", requirement));
        out.text(best.isEmpty() ? ": no design qualifies." : ".").close();
        out.open("div", "class", "plots");
        for (int i = 0; i < objectives.size(); i++) {
            for (int other : objectives.subList(i + 1, objectives.size())) {
                plots.tradeOff(objectives.get(i), other).writeTo(out);
            }
        }
        if (manifest.method() == Manifest.Method.SEARCH) {
            objectives.forEach(objective -> plots.course(objective).writeTo(out));
        }
        out.close();
        table(best, MOST_BEST);
        out.close();
    }

    private void measure(int measure) {
        Manifest.Metric metric = manifest.measures().get(measure);
        out.open("section")
                .open("h2")
                .text(metric.name() + " ")
                .element("code", metric.definition())
                .close()
                .open("div", "class", "plots");
        if (plots.varying().isEmpty()) {
            plots.byReplication(measure).writeTo(out);
        }
        plots.varying().stream()
                .limit(MOST_PLOTS)
                .forEach(factor -> plots.against(measure, factor).writeTo(out));
        out.close();
        if (plots.varying().size() > MOST_PLOTS) {
            out.element("p", "Only the first " + MOST_PLOTS + " factors are plotted.");
        }
        out.close();
    }

    private void table(List<DesignResult> designs, int mostRows) {
        if (designs.isEmpty()) {
            return;
        }
        out.open("div", "class", "table").open("table").open("thead").open("tr");
        heading("design", true);
        manifest.measures().forEach(measure -> heading(measure.name(), true));
        manifest.factors().forEach(factor -> heading(factor.name(), factor.numeric()));
        out.close().close().open("tbody");
        Set<Integer> marked = designs == best
                ? Set.of()
                : best.stream().map(DesignResult::number).collect(Collectors.toSet());
        designs.stream().limit(mostRows).forEach(design -> row(design, marked.contains(design.number())));
        out.close().close().close();
        if (designs.size() > mostRows) {
            out.element("p", "These are the first " + mostRows + " of " + designs.size() + "; summary.csv has all.");
        }
    }

    private void heading(String name, boolean numeric) {
        out.open("th", "class", numeric ? "number" : "word")
                .element("button", name)
                .close();
    }

    private void row(DesignResult design, boolean marked) {
        out.open("tr", "class", marked ? "best" : "plain")
                .element("td", "" + design.number(), "class", "number", "data-value", "" + design.number());
        for (Estimate estimate : design.estimates()) {
            out.open("td", "class", "number", "data-value", Double.toString(estimate.mean()))
                    .text(Figures.of(estimate.mean()))
                    .element("small", Figures.margin(estimate))
                    .close();
        }
        for (int i = 0; i < manifest.factors().size(); i++) {
            String level = design.design().levels().get(i);
            if (manifest.factors().get(i).numeric() && !level.isEmpty()) {
                out.element(
                        "td",
                        level.length() > 8 ? Figures.of(Double.parseDouble(level)) : level,
                        "class",
                        "number",
                        "data-value",
                        level);
            } else {
                out.element("td", level);
            }
        }
        out.close();
    }
}
