package org.espalier.lang.ide.pruning;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Insertions;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Removals;
import org.espalier.lang.ide.text.ScannedText;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Model;
import org.espalier.model.ses.Decision;
import org.espalier.model.ses.PathStep;
import org.espalier.model.ses.Pruning;

/** The smallest changes to a text that make or take back a decision. Comments and layout elsewhere stay as they are. */
public final class PruningEdits {
    private final String text;
    private final Model family;
    private final Map<String, Decision> ownByPath;

    /** Edits, and the pruning that holds the decision once they are made. */
    public record Change(List<Edit> edits, String pruning) {}

    /** Takes, for each choice that the pruning itself has a say in, the decision that counts. */
    PruningEdits(String text, Model family, Map<String, Decision> ownByPath) {
        this.text = text;
        this.family = family;
        this.ownByPath = ownByPath;
    }

    /** In a structure, this starts a pruning. */
    public Change choose(String path, String value) {
        return decide(
                path,
                value,
                Stream.ofNullable(ownByPath.get(path))
                        .filter(own -> !isPattern(own))
                        .toList());
    }

    /** Replaces all that the pruning says about this choice of any copy. */
    public Change chooseForAllCopies(String path, String value) {
        UnaryOperator<String> widened = exact -> exact.replaceAll("\\[[^]]*]", "[*]");
        String pattern = widened.apply(path);
        Set<Decision> replaced = ownByPath.keySet().stream()
                .filter(other -> widened.apply(other).equals(pattern))
                .map(ownByPath::get)
                .collect(Collectors.toSet());
        if (family instanceof Pruning pruning) {
            pruning.getDecisions().stream()
                    .filter(own -> Wording.tokens(own.getPath()).equals(pattern))
                    .forEach(replaced::add);
        }
        return decide(
                pattern,
                value,
                replaced.stream()
                        .sorted(Comparator.comparingInt(own -> rangeOf(own).start()))
                        .toList());
    }

    /** Removes the decision that counts for a choice. */
    public Change reopen(String path) {
        return new Change(removals(Stream.ofNullable(ownByPath.get(path)).toList()), family.getName());
    }

    /** Starts an empty pruning of the structure, or one that refines the pruning. */
    public Change refine() {
        return start(List.of());
    }

    private Change decide(String path, String value, List<Decision> replaced) {
        String decision = path + " = " + value;
        if (!(family instanceof Pruning pruning)) {
            return start(List.of(decision));
        }
        if (replaced.isEmpty()) {
            return new Change(List.of(append(pruning, decision)), pruning.getName());
        }
        List<Edit> edits = new ArrayList<>(List.of(new Edit(rangeOf(replaced.get(0)), decision)));
        edits.addAll(removals(replaced.subList(1, replaced.size())));
        return new Change(edits, pruning.getName());
    }

    private Edit append(Pruning pruning, String decision) {
        if (pruning.getDecisions().isEmpty()) {
            return Insertions.asFirstIn(text, pruning, decision);
        }
        Decision last = Iterables.getLast(pruning.getDecisions());
        boolean ownLine = text.substring(
                        Lines.around(text, rangeOf(last).start()).start(),
                        rangeOf(last).start())
                .isBlank();
        return ownLine
                ? Insertions.after(text, last, decision)
                : Edit.insert(rangeOf(last).end(), "; " + decision);
    }

    private Change start(List<String> decisions) {
        String name = FreeNames.avoiding(
                wish -> !DeclarationIndex.of(family).anywhere(wish).isEmpty(), family.getName() + "Design");
        String ending = Lines.ending(text);
        String body = decisions.stream()
                .map(decision -> Lines.STEP + decision + ending)
                .collect(Collectors.joining());
        String pruning = "pruning " + name + " of " + family.getName() + " {" + ending + body + "}";
        int end = rangeOf(family).end();
        return new Change(
                List.of(Edit.insert(Insertions.endOfLineAt(text, end).orElse(end), ending + ending + pruning)), name);
    }

    private static boolean isPattern(Decision decision) {
        return decision.getPath().getSteps().stream().anyMatch(PathStep::isAll);
    }

    private static Range rangeOf(EObject element) {
        return Range.of(NodeModelUtils.getNode(element));
    }

    private List<Edit> removals(List<Decision> decisions) {
        return new Removals(new ScannedText(text))
                .of(decisions.stream().map(PruningEdits::rangeOf).toList());
    }
}
