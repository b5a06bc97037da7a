package org.espalier.interchange.xmi;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.interchange.importing.NewFiles;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Unported;
import org.espalier.model.devs.DevsFactory;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.NamedElement;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** Writes a model base as one XMI file that refers to nothing outside it, with the Ecore files that describe it. */
public final class XmiExporter {
    public static final String FILE = "models.xmi";

    private XmiExporter() {}

    /**
     * Throws a {@link Failure} for models with errors, and for those that are not ported yet.
     *
     * @param pathOf gives the path that a source is to have after an import, with slashes
     */
    public static NewFiles export(ModelBase base, Function<SourceText, String> pathOf) {
        refuse(base.problems().stream().filter(Problem::isError).toList());
        List<DevsFile> own =
                base.sources().stream().map(source -> contentOf(base, source)).toList();
        refuse(Unported.errors(base, own.stream().flatMap(file -> file.getDeclarations().stream())));
        Streams.forEachPair(base.sources().stream(), own.stream(), XmiExporter::requireWritable);

        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        List<Archive.Item> items = Streams.zip(
                        base.sources().stream(),
                        own.stream(),
                        (source, file) ->
                                new Archive.Item(pathOf.apply(source), source.text(), (DevsFile) copier.copy(file)))
                .toList();
        List<DevsFile> builtIns = List.copyOf(copier.copyAll(builtInsFor(base, own)));
        copier.copyReferences();

        Map<String, String> texts = new LinkedHashMap<>(Map.of(FILE, save(Archive.of(items, builtIns))));
        Archive.PACKAGES.stream().map(Archive::ecoreName).forEach(name -> texts.put(name, Archive.ecoreText(name)));
        return new NewFiles(texts);
    }

    private static DevsFile contentOf(ModelBase base, SourceText source) {
        return base.file(source).orElseGet(DevsFactory.eINSTANCE::createDevsFile);
    }

    /** The prelude, and the library's files that are used. */
    private static List<DevsFile> builtInsFor(ModelBase base, List<DevsFile> own) {
        List<DevsFile> files = new ArrayList<>(own);
        for (Prelude each : Prelude.values()) {
            files.add(
                    contentOf(base, BuiltInSources.named(each.uri().toString()).orElseThrow()));
        }
        Set<DevsFile> known = new HashSet<>(files);
        for (int i = 0; i < files.size(); i++) {
            Streams.stream(files.get(i).eAllContents())
                    .flatMap(element -> element.eCrossReferences().stream())
                    .map(Ancestors::fileOf)
                    .filter(known::add)
                    .forEach(files::add);
        }
        return files.subList(own.size(), files.size());
    }

    private static String save(EObject archive) {
        XMIResourceImpl resource = new XMIResourceImpl(URI.createURI(FILE));
        resource.getContents().add(archive);
        // References by position would break when an element is added in a text editor.
        Multiset<String> uses = HashMultiset.create();
        for (NamedElement element : EcoreUtil2.getAllContentsOfType(archive, NamedElement.class)) {
            String stem = element.getName().replaceAll("\\W", "_");
            resource.setID(element, stem + "." + uses.add(stem, 1));
        }
        StringWriter text = new StringWriter();
        try {
            resource.save(text, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String locations = Archive.PACKAGES.stream()
                .map(each -> each.getNsURI() + " " + Archive.ecoreName(each))
                .collect(Collectors.joining(" "));
        // EMF's own option would give no location for the generated packages.
        return text.toString()
                .replaceFirst(" " + Archive.VERSION_ATTRIBUTE + "=", " xsi:schemaLocation=\"" + locations + "\"$0");
    }

    private static void requireWritable(SourceText source, DevsFile file) {
        Map<EObject, Integer> depths = new HashMap<>(Map.of(file, 3));
        requireXmlCharacters(source.name(), source.text());
        file.eAllContents().forEachRemaining(element -> {
            depths.put(element, depths.get(element.eContainer()) + 1);
            Supplier<String> place = () -> source.name() + ":"
                    + NodeModelUtils.findActualNodeFor(element).getStartLine();
            if (depths.get(element) > Archive.DEEPEST) {
                throw refusal(place.get() + ": error: in XMI, elements may nest at most " + Archive.DEEPEST + " deep");
            }
            element.eClass()
                    .getEAllAttributes()
                    .forEach(attribute -> requireXmlCharacters(source.name(), String.valueOf(element.eGet(attribute))));
        });
    }

    private static void requireXmlCharacters(String file, String text) {
        text.codePoints()
                .filter(code -> code < ' ' && "\t\n\r".indexOf(code) < 0
                        || code == 0xFFFE
                        || code == 0xFFFF
                        || Character.getType(code) == Character.SURROGATE)
                .findFirst()
                .ifPresent(code -> {
                    throw refusal(
                            String.format(Locale.ROOT, "%s: error: XML cannot hold the character U+%04X", file, code));
                });
    }

    private static void refuse(List<Problem> errors) {
        if (!errors.isEmpty()) {
            throw refusal(errors.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        }
    }

    private static Failure refusal(String message) {
        return new Failure(ExitStatus.MODEL_ERRORS, message, null);
    }
}
