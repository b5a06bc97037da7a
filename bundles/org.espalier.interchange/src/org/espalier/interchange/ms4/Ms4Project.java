package org.espalier.interchange.ms4;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.interchange.importing.Draft;

/** The files of one import, which name one another. Each becomes a declaration in a file of its name. */
final class Ms4Project {
    private final Names names = Names.ofFiles();
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final Records records = new Records();
    private final Map<String, Atomic> models = new LinkedHashMap<>();
    private final List<Structure> structures = new ArrayList<>();
    private final Map<String, Selections> prunings = new LinkedHashMap<>();

    Ms4Project(List<Page> dnl, List<Page> ses, List<Page> pes) {
        Map<Page, String> modelNames = new LinkedHashMap<>();
        dnl.forEach(page -> modelNames.put(page, declare(page.stem(), page)));
        dnl.forEach(page -> records.read(page, names));
        modelNames.forEach((page, name) -> models.put(page.stem(), new Atomic(page, name, records.types)));
        ses.forEach(page -> structures.add(new Structure(page, declare(page.stem() + "Structure", page))));
        pes.forEach(page -> prunings.put(declare(pruningWish(page), page), new Selections(page)));
    }

    /** The drafts by the names of their files. After an error they are unfinished. */
    Map<String, Draft> write() {
        if (drafts.values().stream().anyMatch(Draft::hasError) || !new Bindings(structures, models).bind()) {
            return drafts;
        }
        structures.forEach(structure -> new Wiring(structure).wire());
        // The comment at the top of a file stays there, even if the first sentence is about a record.
        models.values().forEach(model -> model.page.comments(model.page.sentences.get(0)));
        records.write(drafts);
        models.values().forEach(model -> new AtomicWriter(model).write());
        structures.forEach(this::writeStructure);
        prunings.forEach(this::writePruning);
        return drafts;
    }

    private void writeStructure(Structure structure) {
        new StructureWriter(structure, records.types, List.copyOf(prunings.values())).write();
        Page page = structure.page;
        // Only a pruning can be run.
        if (prunings.values().stream().noneMatch(pruning -> pruning.baseStem().equals(page.stem()))) {
            page.gap();
            page.line(structure.root().firstMention, PruningWriter.whole(names.fresh(pruningWish(page)), structure));
        }
    }

    private void writePruning(String name, Selections pruning) {
        Set<String> given =
                structures.stream().map(each -> each.page.stem() + ".ses").collect(Collectors.toSet());
        pruning.files().stream()
                .filter(file -> !given.contains(file))
                .forEach(file -> pruning.page.error(
                        pruning.baseSentence(),
                        file + " is not among the files; import it too, or the project's folder"));
        structures.stream()
                .filter(structure -> structure.page.stem().equals(pruning.baseStem()))
                .forEach(base -> PruningWriter.write(pruning, name, base));
    }

    private String pruningWish(Page page) {
        return names.isTaken(page.stem()) ? page.stem() + "Pruning" : page.stem();
    }

    private String declare(String wish, Page page) {
        String name = names.fresh(wish);
        drafts.put(name, page.draft);
        return name;
    }
}
