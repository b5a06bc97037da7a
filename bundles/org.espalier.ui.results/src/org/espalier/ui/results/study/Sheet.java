package org.espalier.ui.results.study;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.study.report.Figures;
import org.espalier.study.results.DesignResult;
import org.espalier.study.results.Estimate;
import org.espalier.study.results.Manifest;
import org.espalier.study.results.Results;
import org.espalier.study.results.RunRecord;

/** A study as a table, with a row for each design or for each run. */
public record Sheet(List<Column> columns, List<Row> rows) {
    static final Sheet EMPTY = new Sheet(List.of(), List.of());

    private static final int MOST_LEADING_FACTORS = 3;

    public enum Role {
        /** The number of a design, a run or a replication. */
        INDEX,
        FACTOR,
        MEASURE,
        /** A measure that is to be minimized or maximized. */
        OBJECTIVE,
        REMARK
    }

    public record Column(String name, Role role, boolean numeric) {
        boolean isMeasured() {
            return role == Role.MEASURE || role == Role.OBJECTIVE;
        }
    }

    /**
     * @param value NaN where there is no number
     * @param margin half the width of the confidence interval, or NaN
     */
    public record Cell(String text, double value, double margin) {
        static Cell of(String text) {
            Double number = Doubles.tryParse(text.replace("infinity", "Infinity"));
            return new Cell(text, number == null ? Double.NaN : number, Double.NaN);
        }

        static Cell of(long number) {
            return of(Long.toString(number));
        }
    }

    /** @param run the run that stands for the row; for a design, the first that failed, or else the first */
    public record Row(int run, int design, boolean best, List<Cell> cells) {}

    public static Sheet ofDesigns(Results results, Set<Integer> best) {
        List<Row> rows = new ArrayList<>();
        for (DesignResult design : results.designs()) {
            List<RunRecord> failed =
                    design.runs().stream().filter(RunRecord::hasFailed).toList();
            boolean isBest = best.contains(design.number());
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(design.number())));
            design.design().levels().forEach(level -> cells.add(Cell.of(level)));
            for (Estimate estimate : design.estimates()) {
                cells.add(new Cell(Figures.of(estimate), estimate.mean(), estimate.halfWidth()));
            }
            cells.add(Cell.of(remarkOn(design, isBest, failed.size())));
            rows.add(new Row((failed.isEmpty() ? design.runs() : failed).get(0).run(), design.number(), isBest, cells));
        }
        return arranged(
                columns(results.manifest(), List.of("design"), List.of(new Column("remark", Role.REMARK, false))),
                rows);
    }

    public static Sheet ofRuns(Results results, Set<Integer> best) {
        Manifest manifest = results.manifest();
        List<Row> rows = new ArrayList<>();
        for (DesignResult design : results.designs()) {
            List<Cell> levels = design.design().levels().stream().map(Cell::of).toList();
            for (RunRecord run : design.runs()) {
                List<Cell> cells = new ArrayList<>(List.of(Cell.of(run.run()), Cell.of(design.number())));
                cells.addAll(levels);
                IntStream.range(0, manifest.measures().size())
                        .mapToDouble(run::value)
                        .forEach(value -> cells.add(new Cell(Figures.of(value), value, Double.NaN)));
                cells.addAll(List.of(Cell.of(manifest.seedOf(run.run())), Cell.of(run.error())));
                rows.add(new Row(run.run(), design.number(), best.contains(design.number()), cells));
            }
        }
        List<Column> remarks = List.of(new Column("seed", Role.REMARK, true), new Column("error", Role.REMARK, false));
        return arranged(columns(manifest, List.of("run", "design"), remarks), rows);
    }

    Sheet filtered(Predicate<Row> kept) {
        return new Sheet(columns, rows.stream().filter(kept).toList());
    }

    /** The different texts of a column: numbers in their order, and others as they first occur. */
    List<String> levelsOf(Column column) {
        int index = columns.indexOf(column);
        return rows.stream()
                .map(row -> row.cells().get(index))
                .distinct()
                .sorted(Comparator.comparingDouble(Cell::value))
                .map(Cell::text)
                .toList();
    }

    /** A line for each cell that is not empty. */
    String describe(Row row) {
        return IntStream.range(0, columns.size())
                .filter(i -> !row.cells().get(i).text().isEmpty())
                .mapToObj(i -> columns.get(i).name() + ": " + row.cells().get(i).text())
                .collect(Collectors.joining("\n"));
    }

    /** Rows without a value in the column come last, whichever the direction. Ties keep their order. */
    Sheet sortedBy(int column, boolean descending) {
        boolean numeric = columns.get(column).numeric();
        Comparator<Cell> ascending = numeric
                ? Comparator.comparingDouble(Cell::value)
                : Comparator.comparing(Cell::text, String.CASE_INSENSITIVE_ORDER);
        Comparator<Cell> order = Comparator.comparing((Cell cell) ->
                        numeric ? Double.isNaN(cell.value()) : cell.text().isEmpty())
                .thenComparing(descending ? ascending.reversed() : ascending);
        return new Sheet(
                columns,
                rows.stream()
                        .sorted(Comparator.comparing(row -> row.cells().get(column), order))
                        .toList());
    }

    /** Many factors go last, where they do not push the measures out of sight. */
    private static Sheet arranged(List<Column> columns, List<Row> rows) {
        boolean many =
                columns.stream().filter(column -> column.role() == Role.FACTOR).count() > MOST_LEADING_FACTORS;
        List<Integer> order = IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparing(i -> many && columns.get(i).role() == Role.FACTOR))
                .toList();
        return new Sheet(
                order.stream().map(columns::get).toList(),
                rows.stream()
                        .map(row -> new Row(
                                row.run(),
                                row.design(),
                                row.best(),
                                order.stream().map(row.cells()::get).toList()))
                        .toList());
    }

    private static List<Column> columns(Manifest manifest, List<String> indices, List<Column> remarks) {
        List<Column> columns = new ArrayList<>();
        indices.forEach(name -> columns.add(new Column(name, Role.INDEX, true)));
        manifest.factors().forEach(factor -> columns.add(new Column(factor.name(), Role.FACTOR, factor.numeric())));
        manifest.measures()
                .forEach(measure -> columns.add(new Column(
                        measure.name(), measure.aim() == Manifest.Aim.NONE ? Role.MEASURE : Role.OBJECTIVE, true)));
        columns.addAll(remarks);
        return columns;
    }

    private static String remarkOn(DesignResult design, boolean best, int failedRuns) {
        if (failedRuns > 0) {
            return failedRuns + " of " + design.runs().size() + " runs failed";
        }
        return best ? "best" : design.design().violations() > 0 ? "misses a requirement" : "";
    }
}
