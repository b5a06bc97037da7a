package org.espalier.cli;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.output.AtomicFiles;

/**
 * Compiled models on disk, by a hash of all that went into them: the sources' names and texts, the model's name, and
 * the jars of Espalier and of the model. It only saves time, so any trouble with it means compiling again.
 */
public final class ModelCache {
    /** Keeps nothing. */
    public static final ModelCache NONE = new ModelCache(null);

    private static final String SUFFIX = ".model";
    private static final int MOST_ENTRIES = 200;

    private final Path folder;

    public ModelCache(Path folder) {
        this.folder = folder;
    }

    /** In {@code ESPALIER_CACHE}, which may be {@code off}, or else in the user's cache folder. */
    static ModelCache ofUser() {
        String chosen = System.getenv("ESPALIER_CACHE");
        if (chosen != null && !chosen.isEmpty()) {
            return chosen.equals("off") ? NONE : new ModelCache(Path.of(chosen));
        }
        Path caches = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home"), ".cache"));
        return caches.isAbsolute() ? new ModelCache(caches.resolve("espalier").resolve("models")) : NONE;
    }

    CompiledModel get(List<SourceText> sources, String model, List<Path> classPath, Supplier<CompiledModel> compiler) {
        Optional<Path> entry = folder == null
                ? Optional.empty()
                : key(sources, model, classPath).map(key -> folder.resolve(key + SUFFIX));
        return entry.flatMap(ModelCache::read).orElseGet(() -> {
            CompiledModel compiled = compiler.get();
            entry.ifPresent(file -> write(compiled, file));
            return compiled;
        });
    }

    private static Optional<String> key(List<SourceText> sources, String model, List<Path> classPath) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Consumer<String> add = text -> digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
            add.accept(model);
            sources.forEach(source -> List.of(source.name(), source.text()).forEach(add));
            List<Path> code = new ArrayList<>(classPath);
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(Path::of)
                    .filter(Files::exists)
                    .forEach(code::add);
            for (Path entry : code) {
                try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        add.accept(file.toAbsolutePath() + " " + Files.size(file) + " "
                                + Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS));
                    }
                }
            }
            return Optional.of(HexFormat.of().formatHex(digest.digest()));
        } catch (IOException | UncheckedIOException | NoSuchAlgorithmException e) {
            return Optional.empty();
        }
    }

    /** The checksum of the gzip format catches a damaged entry before any of it is used. */
    private static Optional<CompiledModel> read(Path file) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            CompiledModel compiled =
                    CompiledModel.readFrom(new DataInputStream(new ByteArrayInputStream(in.readAllBytes())));
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
            return Optional.of(compiled);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private boolean write(CompiledModel compiled, Path file) {
        try {
            Files.createDirectories(folder);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
                compiled.writeTo(out);
            }
            AtomicFiles.replace(file, bytes.toByteArray());
            dropLeastRecentlyUsed();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private void dropLeastRecentlyUsed() throws IOException {
        Map<Path, Long> lastUses = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.getFileName().toString().matches("\\p{XDigit}{64}\\" + SUFFIX))
                    .forEach(file -> lastUses.put(file, file.toFile().lastModified()));
        }
        for (Path file : lastUses.keySet().stream()
                .sorted(Comparator.<Path, Long>comparing(lastUses::get).reversed())
                .skip(MOST_ENTRIES)
                .toList()) {
            Files.deleteIfExists(file);
        }
    }
}
