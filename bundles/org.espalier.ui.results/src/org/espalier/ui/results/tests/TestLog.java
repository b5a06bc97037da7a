package org.espalier.ui.results.tests;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.runner.output.FormulaGuard;
import org.espalier.ui.results.Export;

/** The outcomes of the tests of one run. One thread reads what the run prints into it while others look. */
public final class TestLog implements Export.Rows {
    private static final Pattern VERDICT = Pattern.compile("(passed|failed|error): (\\S+)");
    private static final String INDENT = "  ";

    private final List<Outcome> outcomes = new ArrayList<>();
    private int latest = -1;

    /** The names may lack their packages. */
    TestLog(List<String> expected) {
        expected.stream().distinct().forEach(name -> outcomes.add(new Outcome(name, Outcome.State.PENDING, "")));
    }

    public synchronized List<Outcome> outcomes() {
        return List.copyOf(outcomes);
    }

    /** From 0 to 1. */
    synchronized double shareDone() {
        return (double) outcomes.stream()
                        .filter(outcome -> outcome.state() != Outcome.State.PENDING)
                        .count()
                / Math.max(1, outcomes.size());
    }

    synchronized void read(String line) {
        Matcher verdict = VERDICT.matcher(line);
        if (verdict.matches()) {
            latest = placeOf(verdict.group(2));
            outcomes.set(
                    latest,
                    new Outcome(
                            verdict.group(2),
                            Outcome.State.valueOf(verdict.group(1).toUpperCase(Locale.ROOT)),
                            ""));
        } else if (line.startsWith(INDENT) && latest >= 0) {
            Outcome begun = outcomes.get(latest);
            outcomes.set(
                    latest,
                    new Outcome(
                            begun.name(),
                            begun.state(),
                            (begun.message() + "\n" + line.substring(INDENT.length())).strip()));
        }
    }

    @Override
    public void writeTo(CsvWriter csv) {
        csv.writeRecord("test", "result", "message");
        for (Outcome outcome : outcomes()) {
            csv.writeRecord(
                    FormulaGuard.add(outcome.name()), outcome.state().word(), FormulaGuard.add(outcome.message()));
        }
    }

    private int placeOf(String name) {
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome expected = outcomes.get(i);
            if (expected.state() == Outcome.State.PENDING && ("." + name).endsWith("." + expected.name())) {
                return i;
            }
        }
        outcomes.add(new Outcome(name, Outcome.State.PENDING, ""));
        return outcomes.size() - 1;
    }
}
