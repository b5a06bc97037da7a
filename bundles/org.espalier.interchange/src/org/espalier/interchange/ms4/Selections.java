package org.espalier.interchange.ms4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@code .pes} file. */
final class Selections {
    /** How a pruning names one copy of an entity, as in {@code id0_Sensor}. */
    private static final Pattern COPY = Pattern.compile("[^\\d_]*+(\\d{1,9})_(.+)");

    /** A value that a sentence picks or bars for an entity, wherever that lies below all of some others. */
    record Wish(Sentence sentence, String value, String label, String entity, List<Place> under) {}

    /** An entity, or one of its copies. */
    record Place(String entity, OptionalInt copy) {
        static Place of(String entity) {
            return new Place(entity, OptionalInt.empty());
        }

        /** What a name stands for, if the structure has no entity of that very name. */
        Place asCopy() {
            Matcher numbered = COPY.matcher(entity);
            return numbered.matches()
                    ? new Place(numbered.group(2), OptionalInt.of(Integer.parseInt(numbered.group(1))))
                    : this;
        }
    }

    final Page page;
    final List<Wish> picks = new ArrayList<>();
    final List<Wish> bars = new ArrayList<>();
    final List<Wish> multiplicities = new ArrayList<>();
    final List<Phrasebook.Match> inheritances = new ArrayList<>();
    Optional<Phrasebook.Match> modelName = Optional.empty();

    private final List<Phrasebook.Match> bases = new ArrayList<>();

    Selections(Page page) {
        this.page = page;
        Phrasebook book = new Phrasebook()
                .on("set ~ name of ~ model as $", said -> modelName = Optional.of(said))
                .on("pruned from *", said -> bases.add(0, said))
                .on("mergeAll from *", bases::add)
                .on("restructure multiaspects|multiaspect|multi-aspects using $", always -> {})
                .on("write class files", needless -> {})
                .on("inherit from $", inheritances::add)
                .on("set ~ multiplicity of $ as [ $ ] for $", this::multiply);
        for (String under : List.of("", " under $", " under $ under $", " under $ under $ under $")) {
            book.on("select $ from $ for $" + under, said -> picks.add(wish(said, said.text(1), said.text(2), 3)))
                    .on("don't|don’t|dont select $" + under, said -> bars.add(wish(said, "", "", 1)));
        }
        page.read(book, new Phrasebook());
    }

    /** The sentence that names the structure, or else the first. */
    Sentence baseSentence() {
        return bases.isEmpty() ? page.sentences.get(0) : bases.get(0).sentence();
    }

    /** The name of the structure's file, without folders and extension. */
    String baseStem() {
        return bases.isEmpty() ? page.stem() : stemOf(bases.get(0));
    }

    /** The files that it prunes or merges. */
    List<String> files() {
        return Stream.concat(Stream.of(baseStem()), bases.stream().map(Selections::stemOf))
                .distinct()
                .map(stem -> stem + ".ses")
                .toList();
    }

    private static String stemOf(Phrasebook.Match said) {
        String path = DataType.unquoted(said.text(0));
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)\\.ses$", "");
    }

    private void multiply(Phrasebook.Match said) {
        if (said.text(1).matches("\\d{1,9}")) {
            multiplicities.add(new Wish(
                    said.sentence(), Integer.valueOf(said.text(1)).toString(), said.text(0), said.text(2), List.of()));
        } else {
            page.setAside(said.sentence(), "is not understood");
        }
    }

    private static Wish wish(Phrasebook.Match said, String label, String entity, int firstPlace) {
        List<Place> under = IntStream.range(firstPlace, said.blanks().size())
                .mapToObj(blank -> Place.of(said.text(blank)))
                .toList();
        return new Wish(said.sentence(), said.text(0), label, entity, under);
    }
}
