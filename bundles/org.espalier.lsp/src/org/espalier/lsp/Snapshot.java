package org.espalier.lsp;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.checking.LiveModelBase;
import org.espalier.lang.ide.names.Symbol;

/** A document and its model base at one moment. */
record Snapshot(LiveModelBase base, List<SourceText> sources, SourceText source) {
    <T> T ask(Function<ModelBase, T> question) {
        return base.ask(sources, question);
    }

    String text() {
        return source.text();
    }

    Positions positions() {
        return new Positions(source.text());
    }

    Optional<Symbol> symbolAt(Position position) {
        return ask(models -> Symbol.at(models, source, positions().offsetOf(position)));
    }

    Positions positionsIn(String sourceName) {
        return new Positions(Stream.concat(sources.stream(), BuiltInSources.all().stream())
                .filter(each -> each.name().equals(sourceName))
                .findFirst()
                .orElseThrow()
                .text());
    }
}
