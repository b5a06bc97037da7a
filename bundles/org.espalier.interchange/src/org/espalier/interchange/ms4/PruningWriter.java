package org.espalier.interchange.ms4;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a {@code .pes} file as a pruning. */
final class PruningWriter {
    private PruningWriter() {}

    static void write(Selections pruning, String name, Structure base) {
        Page page = pruning.page;
        Decisions walk = new Decisions(pruning);
        Map<String, Sentence> decisions = walk.of(base.root());
        Stream.of(pruning.multiplicities, pruning.picks, pruning.bars)
                .flatMap(List::stream)
                .map(Selections.Wish::sentence)
                .filter(sentence -> !walk.applied.contains(sentence))
                .forEach(sentence -> page.setAside(sentence, "fits no part that every remaining design has"));
        pruning.inheritances.stream()
                .filter(said -> !walk.models.contains(said.text(0)))
                .forEach(said ->
                        page.setAside(said.sentence(), "asks for a model that no entity of this design is bound to"));

        page.comments(page.sentences.get(0));
        pruning.modelName
                .filter(said -> !said.text(0).equals(name))
                .ifPresent(
                        said -> page.remark(said.sentence(), "In MS4 Me, this model is called " + said.text(0) + "."));
        page.comments(pruning.baseSentence());
        if (decisions.isEmpty() && !page.hasRest()) {
            page.line(whole(name, base));
            return;
        }
        page.line("pruning " + name + " of " + base.name + " {");
        decisions.forEach((decision, sentence) -> page.line(sentence, decision));
        page.close();
    }

    /** A pruning without decisions. */
    static String whole(String name, Structure base) {
        return "pruning " + name + " of " + base.name + " {}";
    }
}
