package org.espalier.lang.ide.checking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.fixes.QuickFixes;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.syntax.DeepStack;
import org.espalier.synthesis.DesignChecks;

/**
 * A model base that several threads share while its files are edited. Each question brings the texts that it is about.
 * Questions take turns, so a long check that asks file by file lets completion in between.
 */
public final class LiveModelBase {
    private record Checked(long revision, List<Finding> findings) {}

    private final Lock turn = new ReentrantLock(true);
    private final Map<SourceText, Checked> checked = new HashMap<>();
    private ModelBase base;
    private List<SourceText> current;

    /** The answer must hold no element of the model, since the next question may replace it. */
    public <T> T ask(List<SourceText> sources, Function<ModelBase, T> question) {
        return DeepStack.call(() -> answer(sources, question));
    }

    private <T> T answer(List<SourceText> sources, Function<ModelBase, T> question) {
        turn.lock();
        try {
            if (base == null) {
                base = ModelBase.of(sources);
            } else if (sources != current) {
                // Not remembered until the update is through, in case it fails.
                current = null;
                base.update(sources);
                checked.keySet().retainAll(new HashSet<>(sources));
            }
            current = sources;
            return question.apply(base);
        } finally {
            turn.unlock();
        }
    }

    /** The problems of one of the sources. They are found anew only if an edit may have changed them. */
    public List<Finding> check(List<SourceText> sources, SourceText source) {
        return ask(sources, models -> {
            Checked known = checked.get(source);
            if (known == null || known.revision != models.revision(source)) {
                known = new Checked(models.revision(source), findings(models, source));
                checked.put(source, known);
            }
            return known.findings;
        });
    }

    private static List<Finding> findings(ModelBase base, SourceText source) {
        List<Problem> problems = DesignChecks.problems(base, source);
        Set<Range> fixable =
                Set.copyOf(problems.stream().anyMatch(Problem::isError) ? QuickFixes.places(base, source) : List.of());
        return problems.stream()
                .map(problem -> new Finding(
                        problem, fixable.contains(new Range(problem.offset(), problem.offset() + problem.length()))))
                .toList();
    }
}
