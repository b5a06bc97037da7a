package org.espalier.lang.base;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.types.Typing;
import org.espalier.library.Library;
import org.espalier.library.LibraryFile;
import org.espalier.model.devs.DevsFile;

/** The parsed and lazily linked files behind a model base, which it keeps in step with a changing list of texts. */
final class LoadedFiles {
    private static final String BUILT_IN_PACKAGES = "espalier.";

    private final ResourceSet resourceSet = new XtextResourceSet();
    private final Map<Resource, LoadedFile> byResource = new HashMap<>();
    private final List<LoadedFile> prelude = new ArrayList<>();
    private final Map<LibraryFile, LoadedFile> library = new LinkedHashMap<>();
    private Map<SourceText, LoadedFile> bySource = Map.of();
    private DeclarationIndex index;
    private int parsed;
    private long revision;

    LoadedFiles() {
        for (Prelude file : Prelude.values()) {
            prelude.add(attach(parse(file.uri(), BuiltInSources.of(file))));
        }
        startIndex();
    }

    List<SourceText> sources() {
        return List.copyOf(bySource.keySet());
    }

    /** One of the sources, or a built-in one. */
    LoadedFile of(SourceText source) {
        LoadedFile file = bySource.get(source);
        if (file != null) {
            return file;
        }
        for (LibraryFile builtIn : Library.FILES) {
            if (BuiltInSources.nameOf(builtIn).equals(source.name())) {
                index.loadLibrary();
                return libraryFile(builtIn);
            }
        }
        return prelude.stream()
                .filter(each -> each.source().equals(source))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(source.name() + " is not in the model base"));
    }

    LoadedFile holding(Resource resource) {
        return byResource.get(resource);
    }

    void update(List<SourceText> sources) {
        replace(sources, Map.of());
    }

    /** Gives the files back as they were without parsing them again. */
    <T> T whileReplaced(List<SourceText> sources, Supplier<T> work) {
        Map<SourceText, LoadedFile> before = bySource;
        replace(sources, Map.of());
        try {
            return work.get();
        } finally {
            replace(List.copyOf(before.keySet()), before);
        }
    }

    private void replace(List<SourceText> sources, Map<SourceText, LoadedFile> spare) {
        if (sources().equals(sources)) {
            return;
        }
        Map<SourceText, LoadedFile> next = new LinkedHashMap<>();
        Function<SourceText, LoadedFile> load = source -> {
            LoadedFile known = bySource.getOrDefault(source, spare.get(source));
            return known != null ? known : parse(URI.createURI("source:/" + parsed + ".devs"), source);
        };
        sources.forEach(source -> next.computeIfAbsent(source, load));
        List<LoadedFile> gone = select(bySource, source -> !next.containsKey(source));
        List<LoadedFile> come = select(next, source -> !bySource.containsKey(source));
        List<LoadedFile> kept = select(next, bySource::containsKey);

        revision++;
        boolean builtInsAffected = Stream.concat(gone.stream(), come.stream()).anyMatch(LoadedFiles::joinsBuiltIns);
        boolean everything = builtInsAffected || isReordered(next.keySet());
        Collection<LoadedFile> affected = everything ? kept : Impact.of(gone, come, kept);
        affected.forEach(file -> file.outdate(revision));
        come.forEach(file -> attach(file).outdate(revision));
        gone.forEach(this::detach);
        bySource = next;
        if (builtInsAffected) {
            startIndex();
        }
        index(everything ? Iterables.concat(gone, next.values()) : Iterables.concat(gone, come));
    }

    /** Of two declarations with one name, the earlier file's counts. */
    private boolean isReordered(Set<SourceText> next) {
        Set<String> before = names(bySource.keySet());
        Set<String> after = names(next);
        return !Iterables.elementsEqual(Sets.intersection(before, after), Sets.intersection(after, before));
    }

    /** Starts from the prelude alone. */
    private void startIndex() {
        library.values().forEach(this::detach);
        library.clear();
        index = new DeclarationIndex(name -> Library.filesOf(name).stream()
                .map(file -> libraryFile(file).content().orElseThrow())
                .toList());
        for (LoadedFile file : prelude) {
            file.outdate(revision);
            file.refreshed().content().ifPresent(index::addPrelude);
        }
        index(List.of());
    }

    /** Indexes anew the packages of some files. All types are dropped, since they are quickly found on demand. */
    private void index(Iterable<LoadedFile> changed) {
        Map<String, List<DevsFile>> packages = new HashMap<>();
        changed.forEach(file -> packages.put(packageOf(file), new ArrayList<>()));
        for (LoadedFile file : bySource.values()) {
            if (packages.containsKey(packageOf(file))) {
                file.content().ifPresent(packages.get(packageOf(file))::add);
            }
        }
        packages.forEach(index::setPackage);
        resourceSet.eAdapters().clear();
        resourceSet.eAdapters().addAll(List.of(index, new Typing()));
    }

    private LoadedFile libraryFile(LibraryFile file) {
        return library.computeIfAbsent(file, unused -> {
            SourceText source = BuiltInSources.of(file);
            return attach(parse(URI.createURI(source.name()), source));
        });
    }

    private LoadedFile parse(URI uri, SourceText source) {
        LazyLinkingResource resource =
                (LazyLinkingResource) DevsStandaloneSetup.injector().getInstance(XtextResource.class);
        resource.setURI(uri);
        parsed++;
        try {
            resource.load(new LazyStringInputStream(source.text()), Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        LoadedFile file = new LoadedFile(source, resource);
        ILinkingService linking = resource.getLinkingService();
        resource.setLinkingService(
                (context, reference, node) -> noted(file, linking.getLinkedObjects(context, reference, node)));
        return file;
    }

    /** Every way from one file into another passes here, so this is where the other is brought up to date. */
    private List<EObject> noted(LoadedFile file, List<EObject> targets) {
        if (targets.isEmpty()) {
            file.noteUnknownName();
        }
        targets.forEach(target -> file.noteLinkTo(holding(target.eResource()).refreshed()));
        return targets;
    }

    private LoadedFile attach(LoadedFile file) {
        resourceSet.getResources().add(file.resource());
        byResource.put(file.resource(), file);
        return file;
    }

    private void detach(LoadedFile file) {
        resourceSet.getResources().remove(file.resource());
        byResource.remove(file.resource());
    }

    private static boolean joinsBuiltIns(LoadedFile file) {
        return packageOf(file).startsWith(BUILT_IN_PACKAGES);
    }

    private static String packageOf(LoadedFile file) {
        return file.content().map(DevsFile::getPackageName).orElse("");
    }

    private static List<LoadedFile> select(Map<SourceText, LoadedFile> files, Predicate<SourceText> wanted) {
        return files.values().stream()
                .filter(file -> wanted.test(file.source()))
                .toList();
    }

    private static Set<String> names(Set<SourceText> sources) {
        return sources.stream().map(SourceText::name).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
