package org.espalier.cli;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.compiler.ModelCompiler;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import picocli.CommandLine.Option;

/** The flag that says where the Java code that a model names is. */
final class ClassPathOption {
    @Option(
            names = "--classpath",
            paramLabel = "JARS",
            description = "Jars and class folders with the model's Java code, separated as for java.")
    private List<String> classPath = new ArrayList<>();

    /** The jars and folders. As for {@code java}, {@code lib/*} means the jars in {@code lib}. */
    List<Path> entries() {
        return classPath.stream()
                .flatMap(entries -> Stream.of(entries.split(File.pathSeparator)))
                .flatMap(entry -> entry.endsWith("*")
                        ? jarsIn(Path.of(entry.substring(0, entry.length() - 1)))
                        : Stream.of(existing(Path.of(entry))))
                .toList();
    }

    URLClassLoader open() {
        return new URLClassLoader(
                entries().stream().map(ClassPathOption::urlOf).toArray(URL[]::new), ModelCompiler.runtimeLoader());
    }

    private static Path existing(Path entry) {
        if (!Files.exists(entry)) {
            throw Failure.usage("--classpath: there is no " + entry);
        }
        return entry;
    }

    private static Stream<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList().stream();
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "read " + folder, e);
        }
    }

    private static URL urlOf(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "use " + entry, e);
        }
    }
}
