package org.espalier.interchange.xmi;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.espalier.interchange.importing.Conversion;
import org.espalier.interchange.importing.Importer;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.model.devs.DevsFactory;
import org.espalier.model.devs.DevsFile;

/** Reads what {@link XmiExporter} wrote, and what other tools have made of it since. */
public final class XmiImporter implements Importer {
    @Override
    public String normalize(String text) {
        // The models' own text comes back character for character.
        return text;
    }

    @Override
    public List<String> extensions() {
        return List.of(".xmi");
    }

    @Override
    public List<Conversion> convert(List<SourceText> files) {
        return files.stream().flatMap(file -> convert(file).stream()).toList();
    }

    private static List<Conversion> convert(SourceText xmi) {
        try {
            SealedResource resource = SealedResource.read(xmi.text());
            List<Archive.Item> items = Archive.itemsOf(resource.archive());
            requirePaths(items, resource);
            items.forEach(item -> Normalization.apply(item.content()));
            ModelBase base = ModelBase.of(items.stream()
                    .map(item -> new SourceText(item.path(), item.text()))
                    .toList());
            List<SourceText> texts = Streams.zip(
                            items.stream(),
                            base.sources().stream(),
                            (item, old) -> new SourceText(item.path(), textOf(item, old, base)))
                    .toList();
            base.update(texts);
            return Streams.zip(
                            items.stream(),
                            texts.stream(),
                            (item, text) -> new Conversion(
                                    xmi.name(),
                                    item.path(),
                                    text.text(),
                                    problemsOf(item, text, base, resource, xmi.name())))
                    .toList();
        } catch (XmiException e) {
            return List.of(new Conversion(xmi.name(), "", "", List.of(error(xmi.name(), e.line(), e.getMessage()))));
        }
    }

    private static void requirePaths(List<Archive.Item> items, SealedResource resource) {
        Set<String> seen = new HashSet<>();
        for (Archive.Item item : items) {
            String path = item.path();
            boolean inside = Stream.of(path.split("/", -1)).noneMatch(List.of("", ".", "..")::contains)
                    && !Pattern.compile("^.:|[\\\\\\p{Cntrl}]").matcher(path).find();
            if (!inside || !path.toLowerCase(Locale.ROOT).endsWith(".devs") || !seen.add(path)) {
                throw new XmiException(
                        resource.lineOf(item.content().eContainer()),
                        "a file needs a path of its own that ends in .devs and stays inside the folder, not '" + path
                                + "'");
            }
        }
    }

    /** The old text where it still says what the model does. */
    private static String textOf(Archive.Item item, SourceText old, ModelBase base) {
        Optional<DevsFile> before = base.file(old).filter(file -> base.parses(old));
        if (Likeness.SPELLING.holds(item.content(), before.orElseGet(DevsFactory.eINSTANCE::createDevsFile))
                && base.parses(old)) {
            return old.text();
        }
        String text = new Printer(item.content(), before).print();
        return DevsFormatting.format(old.text().contains("\r\n") ? text.replaceAll("\r?\n", "\r\n") : text)
                .orElse(text);
    }

    /** The text is read back, since XMI can say things that no text can. */
    private static List<Problem> problemsOf(
            Archive.Item item, SourceText text, ModelBase base, SealedResource resource, String xmi) {
        int line = resource.lineOf(item.content());
        List<String> lines = text.text().lines().toList();
        List<Problem> errors = base.problems(text).stream()
                .filter(Problem::isError)
                .map(problem -> error(
                        xmi,
                        line,
                        item.path() + " would have an error in '"
                                + Iterables.get(lines, problem.line() - 1, "").strip() + "': " + problem.message()))
                .toList();
        if (!errors.isEmpty()) {
            return errors;
        }
        return Likeness.MEANING
                .difference(item.content(), base.file(text).orElseGet(DevsFactory.eINSTANCE::createDevsFile))
                .stream()
                .map(element -> error(
                        xmi,
                        resource.lineOf(element),
                        "this " + element.eClass().getName() + " cannot be written in " + item.path()
                                + " so that it means the same"))
                .toList();
    }

    private static Problem error(String file, int line, String message) {
        return new Problem(file, line, 1, 0, 0, Problem.Severity.ERROR, message);
    }
}
