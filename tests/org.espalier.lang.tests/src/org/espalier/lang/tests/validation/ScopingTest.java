package org.espalier.lang.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.lang.base.Problem;
import org.espalier.library.Library;
import org.espalier.library.LibraryFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScopingTest {
    private static final String SHOP = "package a.shop record Job(id: int) enum Größe { klein, groß } atomic Server {}";

    private static List<String> messages(String... texts) {
        return Marked.problems(texts).stream().map(Problem::toString).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import a.shop.Job const J = Job(1)",
                "import a.shop.* const J: Job = Job(1) const G = klein",
                "import a.shop.Größe const G = groß",
                "package a.shop const J = Job(1)",
                "const G: a.shop.Größe = groß coupled C { component s: a.shop.Server }",
                "import a.shop.* record Job(name: text) const J = Job(\"own package first\")",
                "import espalier.basic.* coupled C { component s: Script([Timed(1, true)]) }",
                "import espalier.basic.Timed const T = Timed(1, 2)",
                "function floor(x: text): text = x const pi = floor(\"own names hide built-in ones\")"
            })
    void resolvesAcrossFiles(String user) {
        Marked.assertClean(user, SHOP);
    }

    @Test
    void suggestsTheMissingImport() {
        assertEquals(
                List.of("file0.devs:2:11: error: unknown function or record 'Job'; add 'import a.shop.Job'"),
                messages("\nconst J = Job(1)", SHOP));
    }

    @Test
    void refusesToGuessBetweenImportedPackages() {
        assertEquals(
                List.of("file0.devs:1:39: error: 'Job' is ambiguous: there are 'a.shop.Job' and 'b.Job'"),
                messages("import a.shop.* import b.* record R(j:Job)", SHOP, "package b record Job"));
    }

    @Test
    void reportsDuplicatesAcrossFilesOnce() {
        assertEquals(
                List.of("file1.devs:1:23: error: 'Job' is already declared in another file of this package"),
                messages(SHOP, "package a.shop record Job"));
    }

    @Test
    void reportsUnknownImports() {
        Marked.assertError("import «no.where».*", "unknown package 'no.where'");
        Marked.assertError("import «no.Thing»", "unknown declaration 'no.Thing'");
    }

    @Test
    void syntaxErrorsStayInTheirFile() {
        List<Problem> problems = Marked.problems("const J = Job(1)", "record Job(id: int) function f(: = ");
        assertEquals(
                Set.of("file1.devs"), problems.stream().map(Problem::source).collect(Collectors.toSet()));
    }

    @Test
    void libraryHasNoProblems() {
        Marked.assertClean(Library.FILES.stream().map(LibraryFile::text).toArray(String[]::new));
    }

    @Test
    void everyFileOfTheLibraryIsListedUnderItsPackage() throws IOException {
        Path folder =
                Path.of(System.getProperty("espalier.root"), "bundles/org.espalier.library/src/org/espalier/library");
        try (Stream<Path> files = Files.walk(folder)) {
            assertEquals(
                    files.filter(file -> file.toString().endsWith(".devs")).collect(Collectors.toSet()),
                    Library.FILES.stream()
                            .map(file -> folder.resolve(file.path() + ".devs"))
                            .collect(Collectors.toSet()));
        }
        Library.FILES.forEach(file ->
                assertTrue(file.text().lines().anyMatch(("package " + file.packageName())::equals), file.name()));
    }
}
