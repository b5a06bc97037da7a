package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of {@code docs/contributing.md} that no compiler checks. */
class ProjectRulesTest {
    private static final String OWN = "org.espalier.";
    /** A bundle may use those of the layers before its own. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("engine", "model", "library"),
            Set.of("runtime", "lang"),
            Set.of("runner", "synthesis"),
            Set.of("compiler", "study", "interchange", "lang.ide", "scene"),
            Set.of("debug", "cluster", "diagram", "lsp"),
            Set.of("cli", "ui"),
            Set.of("ui.editor", "ui.team"),
            Set.of("ui.debug", "sirius"),
            Set.of("ui.results", "ui.modelbase", "ui.pruning"),
            Set.of("ui.debugger"),
            Set.of("ui.diagram", "ui.scene"));

    private record Bundle(String name, Manifest manifest) {
        /** The entries of a header. A comma within quotes parts none. */
        List<String> entries(String header) {
            return matchesIn(
                    Objects.requireNonNullElse(manifest.getMainAttributes().getValue(header), ""),
                    "((?:[^,\"]|\"[^\"]*\")+)");
        }

        List<String> needs() {
            return Stream.concat(entries("Require-Bundle").stream(), entries("Import-Package").stream())
                    .toList();
        }
    }

    @Test
    void dependenciesLeadOneWay() throws IOException {
        for (Bundle bundle : bundles()) {
            bundle.needs().stream()
                    .filter(need -> need.startsWith(OWN))
                    .map(need -> need.split(";")[0].substring(OWN.length()))
                    .forEach(used ->
                            assertTrue(layerOf(used) < layerOf(bundle.name), bundle.name + " must not use " + used));
        }
    }

    @Test
    void onlyTheWorkbenchHasWidgetsAndTheEngineNeedsNothing() throws IOException {
        for (Bundle bundle : bundles()) {
            List<String> barred = bundle.needs().stream()
                    .filter(need -> bundle.name.equals("engine")
                            || !bundle.name.matches("ui.*|sirius")
                                    && need.matches("org\\.eclipse\\.(swt|jface|ui)\\b.*|org\\.espalier\\.ui.*"))
                    .toList();
            assertEquals(List.of(), barred, bundle.name);
        }
    }

    @Test
    void onlyTheEngineExportsApi() throws IOException {
        assertEquals(
                List.of("org.espalier.engine"),
                bundles().stream()
                        .flatMap(bundle -> bundle.entries("Export-Package").stream())
                        .filter(export -> !export.contains("x-internal") && !export.contains("x-friends"))
                        .map(export -> export.split(";")[0])
                        .toList());
    }

    @Test
    void otherBundlesAreRequiredFromAVersionOn() throws IOException {
        assertEquals(
                List.of(),
                bundles().stream()
                        .flatMap(bundle -> bundle.entries("Require-Bundle").stream()
                                .filter(need ->
                                        !need.startsWith(OWN) && !need.matches(".*;bundle-version=\"[\\d.]+\".*"))
                                .map(need -> bundle.name + ": " + need))
                        .toList());
    }

    @Test
    void everyLibraryHasItsNotice() throws IOException {
        String notices = Files.readString(Cli.ROOT.resolve("THIRD-PARTY.md"));
        List<String> groups =
                matchesIn(Files.readString(Cli.ROOT.resolve("targetplatform/espalier.target")), "<groupId>([^<]+)");
        assertFalse(groups.isEmpty());
        assertEquals(
                List.of(),
                groups.stream()
                        .filter(group -> !notices.contains("`" + group + "`"))
                        .distinct()
                        .toList());
    }

    @Test
    void everyLauncherGivesTheJvmTheSameOptions() throws IOException {
        Set<String> options = jvmOptionsIn("releng/shell/cli.sh");
        assertTrue(options.contains("-XX:+UseParallelGC"));
        assertEquals(options, jvmOptionsIn("releng/org.espalier.product/espalier.cmd"));
        assertEquals(
                options,
                jvmOptionsIn("bundles/org.espalier.ui.debug/src/org/espalier/ui/debug/launcher/ChildJvm.java"));
    }

    @Test
    void linksOfTheManualLeadSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(Cli.ROOT.resolve("README.md")), docs.filter(Files::isRegularFile))
                    .toList()) {
                for (String link : matchesIn(
                        Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "code"),
                        "]\\((?!https?:)([^)]+)\\)")) {
                    String[] parts = link.split("#");
                    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                    if (!Files.exists(target)
                            || parts.length > 1 && !anchorsOf(target).contains(parts[1])) {
                        broken.add(page.getFileName() + ": " + link);
                    }
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    /** Those for the collector, the heap and the logs. Only the shell script keeps a class archive. */
    private static Set<String> jvmOptionsIn(String launcher) throws IOException {
        return Set.copyOf(matchesIn(
                Files.readString(Cli.ROOT.resolve(launcher)),
                "(-XX:[+-]\\w+|-XX:\\w+=\\d\\w*|-Xm[nsx]\\d\\w*|-Xlog:\\w+)"));
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return matchesIn(Files.readString(page), "(?m)^#+ (.*)").stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static int layerOf(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(bundle))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " needs a place among the layers"));
    }

    private static List<Bundle> bundles() throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> folders = Files.list(Cli.ROOT.resolve("bundles"))) {
            for (Path folder : folders.filter(each -> Files.exists(each.resolve("META-INF/MANIFEST.MF")))
                    .toList()) {
                try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
                    bundles.add(new Bundle(folder.getFileName().toString().substring(OWN.length()), new Manifest(in)));
                }
            }
        }
        return bundles;
    }

    private static List<String> matchesIn(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
