package org.espalier.interchange.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.lang.lexing.Vocabulary;

/** A text in the making, which knows where each line comes from. So the language's own checks can blame the foreign file. */
public final class Draft {
    /** A place in the foreign file. Lines and columns count from 1. */
    public record Origin(int line, int column) {}

    private final String file;
    private final List<String> lines = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    public Draft(String file) {
        this.file = file;
    }

    public void add(Origin origin, String line) {
        lines.add(line);
        origins.add(origin);
    }

    public void report(Origin origin, Problem.Severity severity, String message) {
        problems.add(new Problem(file, origin.line, origin.column, 0, 0, severity, message));
    }

    public Conversion finish() {
        String text = String.join("\n", lines) + "\n";
        if (problems.stream().noneMatch(Problem::isError)) {
            ModelBase.of(List.of(new SourceText(file, text)))
                    .problems()
                    .forEach(problem -> report(
                            origins.get(Math.min(problem.line(), origins.size()) - 1),
                            problem.severity(),
                            problem.message()));
        }
        return new Conversion(
                file,
                DevsFormatting.format(text).orElse(text),
                problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList());
    }

    /** A foreign name as it is, or with an underscore for each character that no name can have and after a reserved word. */
    public static String nameFor(String foreign) {
        String name = foreign.replaceAll("[^\\p{L}\\p{Nd}_]", "_").replaceFirst("^(?=\\p{Nd})", "_");
        Vocabulary words = DevsStandaloneSetup.injector().getInstance(Vocabulary.class);
        return words.spellings().contains(name) && !words.softKeywords().contains(name) ? name + "_" : name;
    }
}
