package org.espalier.interchange.ms4;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.espalier.interchange.importing.Conversion;
import org.espalier.interchange.importing.Draft;
import org.espalier.interchange.importing.Importer;
import org.espalier.lang.base.SourceText;

/** Reads the atomic models, structures and prunings of MS4 Me. */
public final class Ms4Importer implements Importer {
    @Override
    public List<String> extensions() {
        return List.of(".dnl", ".ses", ".pes");
    }

    @Override
    public List<String> companionsOf(SourceText file) {
        return is(file, ".pes") ? new Selections(new Page(file)).files() : List.of();
    }

    @Override
    public List<Conversion> convert(List<SourceText> files) {
        return Draft.finish(new Ms4Project(pages(files, ".dnl"), pages(files, ".ses"), pages(files, ".pes")).write());
    }

    private static List<Page> pages(List<SourceText> files, String extension) {
        List<Page> pages = files.stream()
                .filter(file -> is(file, extension))
                .map(Page::new)
                .toList();
        Map<String, Page> byStem = new HashMap<>();
        for (Page page : pages) {
            Page rival = byStem.putIfAbsent(page.stem(), page);
            if (rival != null) {
                page.error(page.sentences.get(0), rival.file + " has the same name; import one project at a time");
            }
        }
        return pages;
    }

    private static boolean is(SourceText file, String extension) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
