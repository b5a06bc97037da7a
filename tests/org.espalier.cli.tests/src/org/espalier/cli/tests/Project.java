package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder with one model file, {@code m.devs}, and the commands on it. Messages name files without the folder. */
record Project(Path folder) {
    static Project of(Path folder, String text) {
        Project project = new Project(folder);
        project.write("m.devs", text);
        return project;
    }

    void write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes a command and its flags, apart by spaces. {@code @name} stands for a file in the folder. */
    Cli execute(String line) {
        List<String> words = new ArrayList<>(Stream.of(line.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList());
        words.add(1, folder.toString());
        Cli result = Cli.execute(words.toArray(String[]::new));
        String prefix = folder + folder.getFileSystem().getSeparator();
        return new Cli(
                result.status(), result.out().replace(prefix, ""), result.err().replace(prefix, ""));
    }

    /** The output of a command that must succeed. */
    List<String> lines(String line) {
        Cli result = execute(line);
        assertEquals(0, result.status(), () -> result.err() + result.out() + read("m.devs"));
        return result.out().lines().toList();
    }

    /** Runs the experiment {@code X} into the folder {@code out}, and gives its runs. */
    List<Map<String, String>> study() {
        lines("experiment --name X --out @out");
        return table("out/runs.csv");
    }

    List<Map<String, String>> table(String name) {
        return de.siegmar.fastcsv.reader.CsvReader.builder().ofNamedCsvRecord(read(name)).stream()
                .map(de.siegmar.fastcsv.reader.NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    /** Some columns of a table, each row joined by spaces. */
    static List<String> columns(List<Map<String, String>> table, String... names) {
        return table.stream()
                .map(row -> Stream.of(names)
                        .map(name -> Objects.requireNonNull(row.get(name), name))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
