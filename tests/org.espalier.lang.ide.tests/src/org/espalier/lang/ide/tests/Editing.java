package org.espalier.lang.ide.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Place;
import org.espalier.lang.ide.text.Range;

/** A model base of files called 0.devs, 1.devs and so on. In the first, a bar marks the caret. */
record Editing(ModelBase base, SourceText source, int caret) {
    static Editing of(String marked, String... others) {
        List<SourceText> sources = new ArrayList<>(List.of(new SourceText("0.devs", marked.replace("|", ""))));
        for (String other : others) {
            sources.add(new SourceText(sources.size() + ".devs", other));
        }
        return new Editing(ModelBase.of(sources), sources.get(0), marked.indexOf('|'));
    }

    /** Every example, and every model in the manual. */
    static List<SourceText> samples() throws IOException {
        Path root = Path.of(System.getProperty("espalier.root"));
        List<SourceText> samples = new ArrayList<>();
        try (Stream<Path> files =
                Stream.concat(Files.walk(root.resolve("examples")), Files.list(root.resolve("docs")))) {
            for (Path file : files.sorted().toList()) {
                String name = root.relativize(file).toString();
                if (name.endsWith(".devs")) {
                    samples.add(new SourceText(name, Files.readString(file)));
                } else if (name.endsWith(".md")) {
                    Pattern.compile("```devs\n(.*?)```", Pattern.DOTALL)
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(block -> samples.add(new SourceText(name + "#" + block.start(), block.group(1))));
                }
            }
        }
        return samples;
    }

    Symbol symbol() {
        return Symbol.at(base, source, caret).orElseThrow();
    }

    /** The file's name and the line, with the place in brackets. */
    String show(Place place) {
        String text = Stream.concat(base.sources().stream(), BuiltInSources.all().stream())
                .filter(each -> each.name().equals(place.source()))
                .findFirst()
                .orElseThrow()
                .text();
        Range range = place.range();
        Range line = Lines.around(text, range.start());
        String marked = text.substring(line.start(), range.start()) + "[" + range.in(text) + "]"
                + text.substring(range.end(), line.end());
        return place.source() + " " + marked.strip();
    }
}
