package org.espalier.cluster.studies;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.espalier.compiler.ModelCompiler;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** A class path on its way to a worker: each jar as it is, and each folder as a jar. */
final class Jars {
    private static final long MOST_BYTES = 256L << 20;

    private final List<byte[]> packed = new ArrayList<>();
    private long bytes;

    private Jars() {}

    static List<byte[]> of(List<Path> classPath) {
        Jars jars = new Jars();
        for (Path entry : classPath) {
            try {
                jars.packed.add(Files.isDirectory(entry) ? jars.zip(entry) : jars.read(entry));
            } catch (UncheckedIOException e) {
                throw Failure.of(ExitStatus.WRONG_USAGE, "read " + entry, e.getCause());
            } catch (IOException e) {
                throw Failure.of(ExitStatus.WRONG_USAGE, "read " + entry, e);
            }
        }
        return jars.packed;
    }

    static URLClassLoader open(List<byte[]> jars, Path folder) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] =
                    Files.write(folder.resolve(i + ".jar"), jars.get(i)).toUri().toURL();
        }
        return new URLClassLoader(urls, ModelCompiler.runtimeLoader());
    }

    private byte[] zip(Path folder) throws IOException {
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(jar);
                Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path name = folder.relativize(file);
                if (!DataService.isHidden(name)) {
                    out.putNextEntry(new ZipEntry(name.toString().replace(File.separatorChar, '/')));
                    out.write(read(file));
                }
            }
        }
        return jar.toByteArray();
    }

    private byte[] read(Path file) throws IOException {
        bytes += Files.size(file);
        if (bytes > MOST_BYTES) {
            throw Failure.usage("--classpath holds more than the " + (MOST_BYTES >> 20)
                    + " MB that can travel to the workers, with " + file);
        }
        return Files.readAllBytes(file);
    }
}
