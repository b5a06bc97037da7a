package org.espalier.interchange.ms4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A {@code .ses} file. */
final class Structure {
    private static final String PERSPECTIVE = "from ~ $ perspective ,? ";

    final Page page;
    final String name;
    final Map<String, Part> parts = new LinkedHashMap<>();
    final List<Coupling> couplings = new ArrayList<>();

    /** The sentences such as {@code U can be id in index}, which only label the copies of an entity. */
    final Map<Part, Phrasebook.Match> numberings = new HashMap<>();

    /** The entities whose copies have moved up into their parents. */
    final Set<Part> dissolved = new HashSet<>();

    private final Names entities = Names.without("present", "absent");
    private final Names aspects = Names.without("present", "absent");
    private final List<Phrasebook.Match> specializations = new ArrayList<>();

    Structure(Page page, String name) {
        this.page = page;
        this.name = name;
        Phrasebook book = new Phrasebook()
                .on(
                        PERSPECTIVE + "~ $ is|are made of more than one $",
                        said -> decompose(said, List.of(said.text(2)), true))
                .on(PERSPECTIVE + "~ $ is|are made of #", said -> decompose(said, said.names(2), false))
                .on("~ $ can be # in $", said -> {
                    part(said.text(0), said.sentence());
                    specializations.add(said);
                });
        for (String sender : List.of("each", "a|an|the|all?")) {
            for (String receiver : List.of("each", "a|an|the|all?")) {
                String form = PERSPECTIVE + sender + " $ sends|send ~ $ to " + receiver + " $";
                Consumer<Phrasebook.Match> meaning =
                        said -> couple(said, sender.equals("each"), receiver.equals("each"));
                book.on(form, meaning).on(form + " as $", meaning);
            }
        }
        page.read(Fields.teach(book, page, (entity, sentence) -> part(entity, sentence).variables), new Phrasebook());
        Set<Part> copied = parts.values().stream()
                .flatMap(Part::components)
                .filter(member -> member.count().isPresent())
                .map(Decomposition.Member::part)
                .collect(Collectors.toSet());
        specializations.forEach(said -> specialize(said, copied));
        if (parts.isEmpty() && !page.draft.hasError()) {
            page.error(page.sentences.get(0), "no sentence says what an entity is made of, or what it can be");
        }
    }

    /** The subject of the first sentence. */
    Part root() {
        return parts.values().iterator().next();
    }

    private void decompose(Phrasebook.Match said, List<String> names, boolean many) {
        Part owner = part(said.text(1), said.sentence());
        Decomposition aspect = owner.aspects.computeIfAbsent(
                said.text(0), label -> new Decomposition(owner, aspects.of(label), said.sentence()));
        if (names.stream()
                .map(aspect.members::get)
                .anyMatch(known -> known != null && known.count().isPresent() != many)) {
            page.setAside(said.sentence(), "asks for one and for many of an entity");
        }
        names.forEach(each -> aspect.add(part(each, said.sentence()), many, said.sentence()));
    }

    private void specialize(Phrasebook.Match said, Set<Part> copied) {
        Part general = parts.get(said.text(0));
        if (said.names(1).size() == 1 && copied.contains(general) && numberings.putIfAbsent(general, said) == null) {
            return;
        }
        Part.Choice choice = general.choices.computeIfAbsent(
                said.text(2),
                label -> new Part.Choice(said.sentence(), general.members.fresh(label), new LinkedHashSet<>()));
        for (String each : said.names(1)) {
            Part variant = part(each, said.sentence());
            variant.isVariant = true;
            choice.variants().add(variant);
        }
    }

    private void couple(Phrasebook.Match said, boolean eachSender, boolean eachReceiver) {
        String received = said.text(said.blanks().size() > 4 ? 4 : 2);
        couplings.add(new Coupling(
                said.sentence(),
                said.text(0),
                new Coupling.End(said.text(1), said.text(2), eachSender),
                new Coupling.End(said.text(3), received, eachReceiver)));
    }

    private Part part(String foreign, Sentence sentence) {
        return parts.computeIfAbsent(foreign, unused -> new Part(foreign, entities.fresh(foreign), sentence, this));
    }
}
