package org.espalier.interchange.importing;

import com.google.common.io.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.lang.lexing.Vocabulary;
import org.espalier.synthesis.DesignChecks;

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

    /** Checks and formats a draft that stands alone. It gets the name of its foreign file. */
    public Conversion finish() {
        return finish(Map.of(Files.getNameWithoutExtension(file), this)).get(0);
    }

    /** Checks and formats drafts that see one another. The keys name their files, without the extension. */
    public static List<Conversion> finish(Map<String, Draft> drafts) {
        Map<String, SourceText> texts = new LinkedHashMap<>();
        drafts.forEach((name, draft) -> texts.put(name, new SourceText(name, String.join("\n", draft.lines) + "\n")));
        if (drafts.values().stream().noneMatch(Draft::hasError)) {
            for (Problem problem : DesignChecks.problems(ModelBase.of(List.copyOf(texts.values())))) {
                drafts.get(problem.source()).blame(problem);
            }
        }
        return texts.values().stream()
                .map(text -> drafts.get(text.name()).conversion(text))
                .toList();
    }

    public boolean hasError() {
        return problems.stream().anyMatch(Problem::isError);
    }

    private void blame(Problem problem) {
        report(origins.get(Math.min(problem.line(), origins.size()) - 1), problem.severity(), problem.message());
    }

    private Conversion conversion(SourceText source) {
        return new Conversion(
                file,
                source.name() + ".devs",
                DevsFormatting.format(source.text()).orElse(source.text()),
                problems.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(Problem::line))
                        .toList());
    }

    /** A foreign name as it is, or with an underscore for each character that no name can have and after a reserved word. */
    public static String nameFor(String foreign) {
        String name = foreign.replaceAll("[^\\p{L}\\p{Nd}_]", "_").replaceFirst("^(?=\\p{Nd})", "_");
        Vocabulary words = DevsStandaloneSetup.injector().getInstance(Vocabulary.class);
        return words.spellings().contains(name) && !words.softKeywords().contains(name) ? name + "_" : name;
    }
}
