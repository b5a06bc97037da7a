package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.espalier.interchange.git.RepositorySetup;
import org.espalier.interchange.merge.Versions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driver, as {@code setup-git} installs it, run by Git itself. */
@ExtendWith(OwnGitSettings.class)
class GitMergeTest {
    private static final String FILE = "-it's a $shop.devs";
    private static final String BACK = "  component back: Server\n";
    private static final String OURS = "  // Prüft.\n  component check: Server\n";
    private static final String THEIRS = "  component pack: Server // packs\n";

    private Checkout checkout;

    @BeforeEach
    void createRepository(@TempDir Path folder) throws IOException {
        checkout = Checkout.in(folder);
    }

    private void setUp(String command) {
        Outcome outcome = Outcome.ofEspalier("setup-git", checkout.top().toString(), "--command", command);
        assertEquals(0, outcome.status(), outcome.err());
    }

    private void diverge(String ours, String theirs) throws IOException {
        checkout.diverge(
                FILE, new Versions<>(Texts.SHOP, ours, theirs).map(text -> text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void additionsThatConflictForGitAloneMergeWithTheDriver() throws IOException {
        diverge(Texts.shop(BACK, BACK + OURS), Texts.shop(BACK, BACK + THEIRS));
        assertEquals(1, checkout.tryGit("merge", "theirs").status());
        checkout.git("merge", "--abort");

        setUp(Launcher.shellCommand());
        checkout.git("merge", "theirs");
        assertEquals(Texts.shop(BACK, BACK + OURS + THEIRS), checkout.git("show", "HEAD:" + FILE));
        assertEquals("Merge branch 'theirs'\n", checkout.git("log", "-1", "--format=%s"));

        assertEquals(
                FILE + "\n  coupled model Shop\n  + component added: pack: Server\n",
                checkout.git("difftool", "--tool=espalier", "--no-prompt", "HEAD~1", "HEAD"));
    }

    @Test
    void aTrueConflictStopsTheMergeWithMarkersOfGitsSize() throws IOException {
        checkout.write(".gitattributes", "* conflict-marker-size=9");
        setUp(Launcher.shellCommand());
        diverge(Texts.shop("speed = 2", "speed = 3"), Texts.shop("speed = 2", "speed = 4"));

        Outcome merge = checkout.tryGit("merge", "theirs");
        assertEquals(1, merge.status());
        assertTrue(merge.err().contains(FILE + ":34: conflict"), merge.err());
        assertEquals(FILE + "\n", checkout.git("diff", "--name-only", "--diff-filter=U"));
        String line = "  component front: Server(speed = %d)\n";
        assertEquals(
                Texts.shop(
                        line.formatted(2),
                        "<<<<<<<<< ours\n" + line.formatted(3) + "=========\n" + line.formatted(4)
                                + ">>>>>>>>> theirs\n"),
                checkout.read(FILE));
    }

    @Test
    void aRebaseMergesWindowsFilesThatGitTakesForBinary() throws IOException {
        setUp(Launcher.shellCommand());
        Function<String, byte[]> windows =
                text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE);
        checkout.diverge(
                FILE,
                new Versions<>("", OURS, THEIRS)
                        .map(added -> Texts.shop(BACK, BACK + added))
                        .map(windows));
        checkout.git("rebase", "theirs");
        assertArrayEquals(
                windows.apply(Texts.shop(BACK, BACK + THEIRS + OURS)),
                Files.readAllBytes(checkout.top().resolve(FILE)));
    }

    @Test
    void aSideWithASyntaxErrorIsMergedAsText() throws IOException {
        setUp(Launcher.shellCommand());
        diverge(Texts.shop("phase broken", "phase {"), Texts.shop(BACK, BACK + THEIRS));
        Outcome merge = checkout.tryGit("merge", "theirs");
        assertEquals(0, merge.status(), merge.err());
        assertTrue(merge.err().contains("merged line by line"), merge.err());
        assertEquals(Texts.shop("phase broken", "phase {", BACK, BACK + THEIRS), checkout.read(FILE));
    }

    @Test
    void theirEditsAreNotDroppedWhenEspalierIsGone() throws IOException {
        setUp(RepositorySetup.quoted(checkout.top().resolve("100%O gone").toString()));
        diverge(Texts.shop(BACK, BACK + OURS), Texts.shop(BACK, BACK + THEIRS, "low", "poor"));
        Outcome merge = checkout.tryGit("merge", "theirs");
        assertEquals(1, merge.status());
        assertTrue(merge.err().contains("100%O gone"), merge.err());
        assertEquals(
                Texts.shop(
                        BACK,
                        BACK + "<<<<<<< ours\n" + OURS + "=======\n" + THEIRS + ">>>>>>> theirs\n",
                        "low",
                        "poor"),
                checkout.read(FILE));
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, UTF-8, 1", "UTF-8, windows-1252, 1", "windows-1252, windows-1252, 0", "UTF-8, UTF-8, 0"})
    void gitsTextMergeMixesNoEncodings(String ours, String theirs, int status) throws IOException {
        setUp("false");
        String mine = Texts.shop("one job", "one Stück");
        checkout.diverge(
                FILE,
                new Versions<>(
                        Texts.SHOP.getBytes(ours),
                        mine.getBytes(ours),
                        Texts.shop(BACK, BACK + OURS).getBytes(theirs)));
        Outcome merge = checkout.tryGit("merge", "theirs");
        assertEquals(status, merge.status());
        assertEquals(status == 1, merge.err().contains(FILE + ": their edits are not merged"), merge.err());
        assertArrayEquals(
                (status == 1 ? mine : Texts.edit(mine, BACK, BACK + OURS)).getBytes(ours),
                Files.readAllBytes(checkout.top().resolve(FILE)));
    }

    @Test
    void settingUpKeepsTheUsersLinesAndIsDoneOnce() throws IOException {
        checkout.write(".gitattributes", "* text=auto\r\n*.png binary");
        checkout.write(".gitignore", "\uFEFF!Keep.class\n");
        checkout.write("deep/Keep.class", "");
        checkout.write("deep/export/target/x.jar", "");
        checkout.write("target/radar.devs", "");
        checkout.write("deep/results/sweep/runs.csv", "");
        checkout.write(".metadata/log", "");
        String folder = checkout.top().resolve("deep").toString();
        assertTrue(Outcome.ofEspalier("setup-git", folder).err().endsWith(".git/config, .gitattributes, .gitignore\n"));
        assertTrue(Outcome.ofEspalier("setup-git", folder).err().endsWith("was already set up\n"));

        assertEquals("* text=auto\r\n*.png binary\r\n*.devs merge=espalier\r\n", checkout.read(".gitattributes"));
        assertEquals(
                ".gitattributes\n.gitignore\ndeep/Keep.class\ntarget/radar.devs\n",
                checkout.git("ls-files", "--others", "--exclude-standard"));
    }

    @Test
    void settingUpNeedsARepository() {
        Outcome outcome =
                Outcome.ofEspalier("setup-git", checkout.top().getParent().toString());
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains("is not in a Git repository"), outcome.err());
    }
}
