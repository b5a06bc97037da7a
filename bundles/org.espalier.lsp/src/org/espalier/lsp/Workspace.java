package org.espalier.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.checking.LiveModelBase;

/**
 * The texts that the server knows. The files of all the client's folders form one model base, in which an open document
 * stands in for its file. Any other document is a model base by itself.
 */
final class Workspace {
    private record Document(String uri, String text, LiveModelBase alone) {}

    private final BuiltInFiles builtIns;
    private final SavedFiles saved = new SavedFiles();
    private final LiveModelBase shared = new LiveModelBase();
    private final Set<Path> folders = new LinkedHashSet<>();
    private final Map<String, Document> open = new LinkedHashMap<>();
    private Map<String, SourceText> sources = Map.of();
    private List<SourceText> sourceList = List.of();

    Workspace(BuiltInFiles builtIns) {
        this.builtIns = builtIns;
    }

    synchronized void changeFolders(List<String> added, List<String> removed) {
        removed.forEach(uri -> pathOf(uri).ifPresent(folders::remove));
        added.forEach(uri -> pathOf(uri).ifPresent(folders::add));
        rescan();
    }

    synchronized void rescan() {
        saved.scan(folders);
        collect();
    }

    synchronized void edit(String uri, String text) {
        Document before = open.get(nameOf(uri));
        open.put(nameOf(uri), new Document(uri, text, before == null ? new LiveModelBase() : before.alone));
        collect();
    }

    synchronized void close(String uri) {
        open.remove(nameOf(uri));
        rescan();
    }

    /** A document as it is now; nothing if it is neither open nor in a folder. */
    synchronized Optional<Snapshot> snapshot(String uri) {
        return snapshotNamed(nameOf(uri));
    }

    /** The open documents, and then the other files. Built-in ones are left out. */
    synchronized List<Snapshot> everything() {
        return Stream.concat(open.keySet().stream(), sources.keySet().stream())
                .distinct()
                .filter(name -> builtIns.at(name).isEmpty())
                .flatMap(name -> snapshotNamed(name).stream())
                .toList();
    }

    /** Why files that are not open could not be read, by their URIs. */
    synchronized Map<String, String> unreadable() {
        return saved.failures().entrySet().stream()
                .filter(failure -> !open.containsKey(failure.getKey()))
                .collect(Collectors.toMap(failure -> uriOf(failure.getKey()), Map.Entry::getValue));
    }

    /** An open document keeps the client's spelling of its URI. */
    synchronized String uriOf(String sourceName) {
        Document document = open.get(sourceName);
        return document != null
                ? document.uri
                : BuiltInSources.named(sourceName)
                        .map(builtIns::fileOf)
                        .orElseGet(() -> Path.of(sourceName))
                        .toUri()
                        .toString();
    }

    private Optional<Snapshot> snapshotNamed(String name) {
        Optional<SourceText> member = builtIns.at(name).or(() -> Optional.ofNullable(sources.get(name)));
        if (member.isPresent()) {
            return Optional.of(new Snapshot(shared, sourceList, member.get()));
        }
        return Optional.ofNullable(open.get(name)).map(document -> {
            SourceText source = new SourceText(name, document.text);
            return new Snapshot(document.alone, List.of(source), source);
        });
    }

    private void collect() {
        Map<String, SourceText> all = new TreeMap<>(saved.texts());
        open.forEach((name, document) -> {
            if (pathOf(document.uri)
                    .filter(file -> SavedFiles.belongsTo(folders, file))
                    .isPresent()) {
                all.put(name, new SourceText(name, document.text));
            }
        });
        sources = all;
        sourceList = List.copyOf(all.values());
    }

    private static String nameOf(String uri) {
        return pathOf(uri).map(Path::toString).orElse(uri);
    }

    private static Optional<Path> pathOf(String uri) {
        try {
            // Some clients leave spaces and accents as they are.
            return uri.startsWith("file:")
                    ? Optional.of(Path.of(URI.create(
                                    URI.create(uri.replace(" ", "%20")).toASCIIString()))
                            .normalize())
                    : Optional.empty();
        } catch (IllegalArgumentException notLocal) {
            return Optional.empty();
        }
    }
}
