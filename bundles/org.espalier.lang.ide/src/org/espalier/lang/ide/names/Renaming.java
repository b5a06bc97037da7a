package org.espalier.lang.ide.names;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Place;
import org.espalier.lang.ide.text.Words;

/**
 * The edits that give a symbol another name. They are tried out first: if any name would come to mean something else, or
 * an error would appear, there is an objection instead.
 */
public record Renaming(Map<SourceText, List<Edit>> edits, Optional<String> objection) {
    public static Renaming of(ModelBase base, Symbol symbol, String newName) {
        Optional<String> objection = objectionTo(symbol, newName).or(() -> unreadableFile(base, symbol));
        if (objection.isPresent()) {
            return new Renaming(Map.of(), objection);
        }
        Map<String, SourceText> sources = Maps.uniqueIndex(base.sources(), SourceText::name);
        Map<SourceText, List<Edit>> edits = new LinkedHashMap<>();
        List<Place> places = Namesakes.of(symbol, base).stream()
                .flatMap(each -> References.to(each, base).stream())
                .sorted(Comparator.comparingInt(place -> place.range().start()))
                .toList();
        for (Place place : places) {
            edits.computeIfAbsent(sources.get(place.source()), unused -> new ArrayList<>())
                    .add(new Edit(place.range(), newName));
        }
        objection = new RenameTrial(base, edits, List.of(symbol.name(), newName)).objection();
        return new Renaming(objection.isPresent() ? Map.of() : edits, objection);
    }

    /** What speaks against a name without looking at any file. */
    public static Optional<String> objectionTo(Symbol symbol, String newName) {
        if (symbol.isBuiltIn()) {
            return Optional.of("'" + symbol.name() + "' is built in, and cannot be renamed.");
        }
        if (newName.equals(symbol.name())) {
            return Optional.of("Choose another name.");
        }
        return Words.isName(newName)
                ? Optional.empty()
                : Optional.of(
                        "A name is made of letters, digits and '_', begins with no digit, and is no reserved word.");
    }

    private static Optional<String> unreadableFile(ModelBase base, Symbol symbol) {
        return base.sources().stream()
                .filter(source -> source.mentions(symbol.name()) && !base.parses(source))
                .findFirst()
                .map(source -> source.name() + " may use '" + symbol.name() + "' and has a syntax error on line "
                        + base.problems(source).get(0).line() + ". Mend that first.");
    }
}
