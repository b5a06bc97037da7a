package org.espalier.study.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.runner.output.FormulaGuard;
import org.espalier.runtime.values.Printing;

/** A study's results as tidy CSV. A value that there is none of is an empty cell. */
public record Tables(Results results) {
    private static final List<String> OWN_COLUMNS = List.of(
            "run",
            "design",
            "replication",
            "seed",
            "end",
            "error",
            "measure",
            "runs",
            "mean",
            "low",
            "high",
            "deviation",
            "best");

    /** A row for each run. */
    public void writeRuns(Writer out) throws IOException {
        Manifest manifest = results.manifest();
        Stream<List<String>> rows = results.designs().stream()
                .flatMap(design -> design.runs().stream().map(run -> {
                    List<String> row = new ArrayList<>(List.of(
                            "" + run.run(),
                            "" + design.number(),
                            "" + manifest.replicationOf(run.run()),
                            "" + manifest.seedOf(run.run())));
                    row.addAll(design.design().levels());
                    IntStream.range(0, manifest.measures().size())
                            .forEach(measure -> row.add(cell(run.value(measure))));
                    row.addAll(List.of(run.end(), run.error()));
                    return row;
                }));
        List<String> measures = manifest.measures().stream()
                .map(measure -> heading(measure.name(), "measure"))
                .toList();
        write(
                List.of(List.of("run", "design", "replication", "seed"), factors(), measures, List.of("end", "error")),
                rows,
                out);
    }

    /** A row for each design and measure. */
    public void writeSummary(Writer out) throws IOException {
        List<Manifest.Metric> measures = results.manifest().measures();
        Set<Integer> best = results.best().stream().map(DesignResult::number).collect(Collectors.toSet());
        boolean ranked = !results.manifest().objectives().isEmpty();
        Stream<List<String>> rows = results.designs().stream()
                .flatMap(design -> IntStream.range(0, measures.size()).mapToObj(measure -> {
                    Estimate estimate = design.estimates().get(measure);
                    List<String> row = new ArrayList<>(List.of("" + design.number()));
                    row.addAll(design.design().levels());
                    row.addAll(List.of(
                            measures.get(measure).name(),
                            "" + estimate.runs(),
                            cell(estimate.mean()),
                            cell(estimate.low()),
                            cell(estimate.high()),
                            cell(estimate.deviation()),
                            ranked ? "" + best.contains(design.number()) : ""));
                    return row;
                }));
        write(
                List.of(
                        List.of("design"),
                        factors(),
                        List.of("measure", "runs", "mean", "low", "high", "deviation", "best")),
                rows,
                out);
    }

    private List<String> factors() {
        return results.manifest().factors().stream()
                .map(factor -> heading(factor.name(), "factor"))
                .toList();
    }

    private static String heading(String name, String kind) {
        return OWN_COLUMNS.contains(name) ? name + " (" + kind + ")" : name;
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Printing.text(value);
    }

    private static void write(List<List<String>> headings, Stream<List<String>> rows, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
        try {
            Stream.concat(Stream.of(headings.stream().flatMap(List::stream).toList()), rows)
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(FormulaGuard::add).toList()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
