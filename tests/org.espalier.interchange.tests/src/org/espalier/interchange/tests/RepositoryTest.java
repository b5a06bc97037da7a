package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.Repository;
import org.espalier.interchange.git.Author;
import org.espalier.interchange.git.CommitRefusedException;
import org.espalier.interchange.git.CommitRequest;
import org.espalier.interchange.git.FileHistory;
import org.espalier.interchange.git.FileState;
import org.espalier.interchange.git.Repositories;
import org.espalier.interchange.git.Revision;
import org.espalier.interchange.git.WorkingTree;
import org.espalier.interchange.merge.Versions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Status, commit and history through JGit, checked against Git itself. */
@ExtendWith(OwnGitSettings.class)
class RepositoryTest {
    private static final Author AUTHOR = new Author("Modeler", "modeler@example.invalid");

    private Checkout checkout;
    private Repository repository;

    @BeforeEach
    void createRepository(@TempDir Path folder) throws IOException {
        checkout = Checkout.in(folder);
        repository = Repositories.around(checkout.top()).orElseThrow();
    }

    @AfterEach
    void closeRepository() {
        repository.close();
    }

    private void commit(String... paths) throws CommitRefusedException {
        new CommitRequest("#1 Subject\n\nBody\n\n", AUTHOR, Set.of(paths)).carryOut(repository);
    }

    private String refusal(String... paths) {
        return assertThrows(CommitRefusedException.class, () -> commit(paths)).getMessage();
    }

    private void makeEveryKindOfChange() throws IOException {
        for (String name : List.of("p/same", "p/edited", "p/deleted", "p2/edited")) {
            checkout.write(name, name);
        }
        checkout.write(".gitignore", "out/\n");
        checkout.commitAll("First");
        for (String name : List.of("p/edited", "p2/edited", "p/staged", "p/new/untracked", "p/out/deep/result")) {
            checkout.write(name, "something else");
        }
        checkout.git("add", "p/staged");
        Files.delete(checkout.top().resolve("p/deleted"));
    }

    @Test
    void statusOfAFolder() throws Exception {
        makeEveryKindOfChange();
        WorkingTree tree = WorkingTree.read(repository, "");
        assertEquals(
                Map.of(
                        "p/edited", FileState.MODIFIED,
                        "p/deleted", FileState.DELETED,
                        "p/staged", FileState.ADDED,
                        "p/new/untracked", FileState.UNTRACKED),
                tree.changesIn("p"));
        assertEquals(tree.changesIn("p"), WorkingTree.read(repository, "p").changes());
        assertEquals(FileState.IGNORED, tree.stateOf("p/out/deep/result"));
        assertEquals(FileState.UNCHANGED, tree.stateOf("p/same"));
        assertEquals("main", tree.branch());
    }

    @Test
    void aCommitHasTheChosenFilesAlone() throws Exception {
        makeEveryKindOfChange();
        assertEquals(new Author("", ""), Author.of(repository));
        commit("p/edited", "p/deleted", "p/new/untracked");
        assertEquals(
                "Modeler <modeler@example.invalid>\n#1 Subject\n\nBody\n\n\nD\tp/deleted\nM\tp/edited\nA\tp/new/untracked\n",
                checkout.git("show", "--no-renames", "--name-status", "--format=%an <%ae>%n%B"));
        assertEquals("A  p/staged\n M p2/edited\n", checkout.git("status", "--porcelain"));
        assertEquals("Modeler\n", checkout.git("config", "--local", "user.name"));
        assertEquals("The chosen files do not differ from the last commit.", refusal("p/same"));
    }

    @Test
    void aMergeIsCommittedOnceItsConflictsAreResolved() throws Exception {
        checkout.diverge("m", new Versions<>("1\n", "2\n", "3\n").map(text -> text.getBytes(StandardCharsets.UTF_8)));
        checkout.tryGit("merge", "theirs");
        assertEquals(FileState.CONFLICTING, WorkingTree.read(repository, "").stateOf("m"));
        assertEquals("m still has conflict markers.", refusal("m"));
        checkout.write("m", "2\n");
        assertEquals("m had a conflict, so the commit must include it.", refusal());
        commit("m");
        assertEquals("Theirs\n", checkout.git("log", "-1", "--format=%s", "HEAD^2"));
        assertEquals("", checkout.git("status", "--porcelain"));
    }

    @Test
    void hooksAndSigningAreNotBypassed() throws Exception {
        checkout.write("m", "");
        checkout.git("config", "commit.gpgsign", "true");
        assertEquals("Git is set to sign commits, which only Git itself can do.", refusal("m"));
        checkout.write(".git/hooks/pre-commit", "#!/bin/sh\necho Not formatted\nexit 1\n");
        assertTrue(checkout.top().resolve(".git/hooks/pre-commit").toFile().setExecutable(true));
        assertEquals("The pre-commit hook refused the commit.\nNot formatted", refusal("m"));
    }

    @Test
    void historyFollowsARename() throws Exception {
        FileHistory history = new FileHistory(repository, "b/new.devs");
        assertEquals(List.of(), history.revisions());
        checkout.write("old.devs", Texts.SHOP);
        checkout.commitAll("Create");
        checkout.git("tag", "--annotate", "--message", "First", "v1");
        checkout.write("other", "");
        checkout.commitAll("Unrelated");
        Files.delete(checkout.top().resolve("old.devs"));
        checkout.write("b/new.devs", Texts.SHOP + "// moved\n");
        checkout.commitAll("Move");
        checkout.write("b/new.devs", "");
        checkout.commitAll("Empty");

        assertEquals(
                checkout.git("log", "--follow", "--format=%h %s", "--abbrev=7", "b/new.devs")
                        .lines()
                        .toList(),
                history.revisions().stream()
                        .map(revision -> revision.shortId() + " " + revision.subject())
                        .toList());
        assertEquals(
                List.of("b/new.devs", "old.devs"),
                List.of(
                        history.before(history.revisions().get(0)).path(),
                        history.before(history.revisions().get(1)).path()));
        assertEquals(Revision.NONE, history.before(history.revisions().get(2)));
        assertArrayEquals(
                Texts.SHOP.getBytes(StandardCharsets.UTF_8),
                history.at("v1").orElseThrow().read(repository).orElseThrow());
        assertEquals(List.of("main", "v1"), history.branchesAndTags());
        for (String wrong : List.of("nowhere", "HEAD~9", "a b", "", "HEAD^{", "0".repeat(40), "HEAD:other")) {
            assertEquals(Optional.empty(), history.at(wrong), wrong);
        }
    }
}
