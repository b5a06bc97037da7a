package org.espalier.interchange.ms4;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.interchange.importing.Draft;
import org.espalier.lang.base.SourceText;

/** The records of a project. Every {@code .dnl} file that uses one may declare it, so each gets a file of its own. */
final class Records {
    final Map<String, DataType> types = new HashMap<>();

    private final Map<String, Definition> definitions = new LinkedHashMap<>();

    private record Definition(Page page, Sentence sentence, Fields fields) {}

    /** A phrasebook that knows the sentences about records, once they have been {@link #read}. */
    static Phrasebook passingOver(Phrasebook book) {
        return book.on("~ $ has #", read -> {}).on("~ range of ~ $ 's $ is *", read -> {});
    }

    void read(Page page, Names declarations) {
        Map<String, Definition> own = new LinkedHashMap<>();
        Phrasebook book = Fields.teach(
                new Phrasebook(),
                page,
                (name, sentence) ->
                        own.computeIfAbsent(name, unused -> new Definition(page, sentence, new Fields())).fields);
        page.sentences.stream().filter(sentence -> sentence.java.isEmpty()).forEach(book::understands);
        own.forEach((foreign, definition) -> {
            Definition first = definitions.putIfAbsent(foreign, definition);
            if (first == null) {
                String name = declarations.fresh(declarations.isTaken(foreign) ? foreign + "Data" : foreign);
                types.put(foreign, new DataType(name, name + "()"));
            } else if (!first.fields.isLike(definition.fields)) {
                page.error(
                        definition.sentence,
                        "'" + foreign + "' has other fields in " + first.page.file + ":"
                                + first.sentence.origin.line());
            }
        });
    }

    void write(Map<String, Draft> drafts) {
        definitions.forEach((foreign, definition) -> {
            Page page = new Page(new SourceText(definition.page.file, ""));
            page.comments(definition.sentence);
            List<String> fields = definition.fields.parameters(page, Names.without("none"), types);
            String name = types.get(foreign).name();
            page.line(definition.sentence, "record " + name + "(" + String.join(", ", fields) + ")");
            drafts.put(name, page.draft);
        });
    }
}
