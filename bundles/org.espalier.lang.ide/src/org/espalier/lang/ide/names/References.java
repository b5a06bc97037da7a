package org.espalier.lang.ide.names;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Place;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.unfinished.Mending;

/** Finds where a symbol is named. Files that do not parse are searched as far as they can be read. */
public final class References {
    private References() {}

    /** The places in all sources, the declaration among them. */
    public static List<Place> to(Symbol symbol, ModelBase base) {
        Predicate<SourceText> mentions = source -> source.mentions(symbol.name());
        List<SourceText> drafts = base.sources().stream()
                .filter(mentions.and(source -> !base.parses(source)))
                .map(Mending::of)
                .toList();
        return base.withDrafts(
                drafts,
                () -> base.sources().stream()
                        .filter(mentions)
                        .flatMap(source ->
                                within(base, source, symbol).stream().map(range -> new Place(source.name(), range)))
                        .toList());
    }

    /** The ranges of one file that name what the name at an offset does. */
    public static List<Range> alike(ModelBase base, SourceText source, int offset) {
        return Mending.ask(
                base,
                source,
                mended -> Symbol.at(base, mended, offset)
                        .map(symbol -> within(base, mended, symbol))
                        .orElse(List.of()));
    }

    private static List<Range> within(ModelBase base, SourceText source, Symbol symbol) {
        return Mention.in(base, source).stream()
                .filter(mention -> mention.range().in(source.text()).equals(symbol.name()))
                .filter(mention -> mention.element()
                        .map(element -> Symbol.of(base, element))
                        .equals(Optional.of(symbol)))
                .map(Mention::range)
                .toList();
    }
}
