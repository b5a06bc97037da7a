package org.espalier.library;

import java.util.List;
import java.util.stream.Stream;

/** The built-in model base. A package is one {@code .devs} file, or a folder of them. */
public final class Library {
    /** They are listed, since neither a jar nor a bundle can be asked what a folder holds. */
    public static final List<LibraryFile> FILES = Stream.of(
                    file("basic"),
                    file("frames"),
                    folder("whiteboard", "problems", "messages", "planner", "agent", "board", "team"),
                    file("networks"),
                    folder("machines", "parts", "orders", "layout", "machine", "nodes"),
                    folder("objects", "program", "objects", "parsets", "kernel"),
                    folder("workloads", "candidate", "maze", "subdivision", "knapsack", "salesman", "genetic"),
                    file("tsplib"),
                    folder("agents", "protocol", "simman", "configuration"),
                    folder("fuzzy", "membership", "sets", "defuzzification", "parts", "rules", "mamdani"),
                    folder("genetic", "breeding", "algorithm"),
                    folder("neural", "network", "perceptron"),
                    file("automata"),
                    file("scenes"))
            .flatMap(List::stream)
            .toList();

    /** The packages that models can import. */
    public static final List<String> PACKAGES =
            FILES.stream().map(LibraryFile::packageName).distinct().toList();

    private Library() {}

    public static List<LibraryFile> filesOf(String packageName) {
        return FILES.stream()
                .filter(file -> file.packageName().equals(packageName))
                .toList();
    }

    private static List<LibraryFile> file(String name) {
        return List.of(new LibraryFile(name));
    }

    private static List<LibraryFile> folder(String name, String... files) {
        return Stream.of(files).map(file -> new LibraryFile(name + "/" + file)).toList();
    }
}
