package org.espalier.interchange.ms4;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** What {@code C has a} and {@code the range of C's a is T} say: a record's fields, or an entity's variables. */
final class Fields {
    private final Map<String, Field> byName = new LinkedHashMap<>();

    private record Field(Sentence sentence, Optional<String> range) {}

    /** Teaches a phrasebook both sentences. */
    static Phrasebook teach(Phrasebook book, Page page, BiFunction<String, Sentence, Fields> owners) {
        return book.on(
                        "~ $ has #",
                        has -> has.names(1)
                                .forEach(name -> owners.apply(has.text(0), has.sentence())
                                        .byName
                                        .putIfAbsent(name, new Field(has.sentence(), Optional.empty()))))
                .on("~ range of ~ $ 's $ is *", range -> {
                    Map<String, Field> fields = owners.apply(range.text(0), range.sentence()).byName;
                    Field known = fields.get(range.text(1));
                    if (known == null || known.range.isEmpty()) {
                        fields.put(range.text(1), new Field(range.sentence(), Optional.of(range.text(2))));
                    } else if (!known.range.get().equals(range.text(2))) {
                        page.setAside(range.sentence(), "contradicts the range " + known.range.get());
                    }
                });
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }

    /** Each as a parameter with a default. Their comments, and what cannot be converted, are written at once. */
    List<String> parameters(Page page, Names names, Map<String, DataType> records) {
        List<String> parameters = new ArrayList<>();
        byName.forEach((name, field) -> {
            page.comments(field.sentence);
            if (field.range.isEmpty()) {
                page.warn(field.sentence, "'" + name + "' has no range, so it becomes a text");
            }
            DataType.of(field.range.orElse("String"), records)
                    .ifPresentOrElse(
                            // A record may hold one of its own kind.
                            type -> parameters.add(names.of(name) + ": " + type.name()
                                    + (type.isRecord() ? "? = none" : " = " + type.zero())),
                            () -> page.unported(field.sentence, "names a Java type"));
        });
        return parameters;
    }

    /** Whether both have the same names and ranges. */
    boolean isLike(Fields other) {
        return Maps.transformValues(byName, Field::range).equals(Maps.transformValues(other.byName, Field::range));
    }
}
