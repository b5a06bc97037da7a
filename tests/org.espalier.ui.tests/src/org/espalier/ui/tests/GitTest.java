package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The tests' POM keeps JGit from the user's settings, and from the checkout around the workspace. */
@ExtendWith(CleanWorkbench.class)
class GitTest {
    private static final String SET_UP = "Set Up Git for Models";
    private static final PersonIdent MODELER = new PersonIdent("Modeler", "modeler@example.invalid");

    private IFile model;
    private IProject project;

    @BeforeEach
    void createProject() throws CoreException {
        model = Models.create("shop.devs", "const N = 1\n");
        project = model.getProject();
    }

    private Git init() throws GitAPIException {
        return Git.init()
                .setDirectory(project.getLocation().toFile())
                .setInitialBranch("trunk")
                .call();
    }

    private static void commitAll(Git git, String message) throws GitAPIException {
        git.add().addFilepattern(".").call();
        git.commit()
                .setMessage(message)
                .setAuthor(MODELER)
                .setCommitter(MODELER)
                .call();
    }

    private void save(String text) throws CoreException {
        model.setContents(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    }

    private static void awaitLabel(String expected, IResource resource) throws Exception {
        TeamGestures.entries("Team", resource);
        Workbench.awaitEquals(
                Optional.of(expected),
                () -> TeamGestures.inWindow(Tree.class).stream()
                        .flatMap(tree -> TeamGestures.rows(tree.getItems()))
                        .filter(row -> resource.equals(row.getData()))
                        .map(TreeItem::getText)
                        .findFirst());
    }

    @Test
    void oneActionMakesARepositoryThatMergesModelsAndIgnoresDerivedFiles() throws Exception {
        Models.create("rows [1].csv", "").setDerived(true, null);
        TeamGestures.choose("Team", SET_UP, project);
        String question = Dialogs.in(SET_UP, dialog -> Dialogs.press(dialog, "OK"));
        assertTrue(question.contains("is not in a Git repository"), question);
        Dialogs.in(SET_UP, dialog -> Dialogs.press(dialog, "OK"));

        try (Git git = Git.open(project.getLocation().toFile())) {
            assertEquals(Set.of("rows [1].csv"), git.status().call().getIgnoredNotInIndex());
            String driver = git.getRepository().getConfig().getString("merge", "espalier", "driver");
            assertTrue(driver.contains("%O %A %B"), driver);
        }
        assertEquals(
                "*.devs merge=espalier\n", project.getFile(".gitattributes").readString());
    }

    @Test
    void decorationsFollowAnEditAndItsCommit() throws Exception {
        try (Git git = init()) {
            commitAll(git, "First");
            save("const N = 2\n");
            IFile later = Models.create("later.devs", "");
            IFile derived = Models.create("rows.csv", "");
            derived.setDerived(true, null);
            awaitLabel("> my models [trunk]", project);
            awaitLabel("> shop.devs", model);
            awaitLabel("> later.devs", later);
            awaitLabel("rows.csv", derived);

            TeamGestures.choose("Team", "Commit...", model);
            List<String> offered = Dialogs.in("Commit", dialog -> {
                List<String> rows = Stream.of(
                                Controls.visible(dialog, Table.class).get(0).getItems())
                        .map(row -> row.getText(0) + " " + row.getText(1) + " " + row.getChecked())
                        .toList();
                assertFalse(Dialogs.button(dialog, "Commit").isEnabled());
                List<Text> fields = Controls.visible(dialog, Text.class).stream()
                        .filter(Text::getEditable)
                        .toList();
                fields.get(0).setText("Double N");
                fields.get(1).setText(MODELER.getName());
                fields.get(2).setText(MODELER.getEmailAddress());
                Dialogs.press(dialog, "Commit");
                return rows;
            });
            assertEquals(List.of("later.devs new false", "shop.devs modified true"), offered);
            RevCommit commit = git.log().call().iterator().next();
            assertEquals(
                    "Double N by Modeler",
                    commit.getShortMessage() + " by " + commit.getAuthorIdent().getName());
            awaitLabel("shop.devs", model);
            awaitLabel("> later.devs", later);
        }
    }

    @Test
    void aFileIsComparedWithItsCommitsAndEditedThere() throws Exception {
        try (Git git = init()) {
            model.setContents("const N = \"für\"\n".getBytes("windows-1252"), IResource.NONE, null);
            commitAll(git, "First");
            git.branchCreate().setName("old").call();
            save("const N = 2\n");
            commitAll(git, "Second");
        }
        save("const N = 3\n");
        TeamGestures.choose("Compare With", "Git Revision...", model);
        Dialogs.in("Compare with Git", dialog -> {
            Controls.visible(dialog, Combo.class).get(0).select(0);
            return Dialogs.press(dialog, "Compare");
        });
        TeamGestures.awaitChanges("constant changed: N, value from \"für\" to 3");
        Workbench.page().closeAllEditors(false);

        TeamGestures.choose("Compare With", "Last Commit", model);
        TeamGestures.awaitChanges("constant changed: N, value from 2 to 3");
        assertFalse(TeamGestures.sideWith("= 2").getEditable());
        StyledText file = TeamGestures.sideWith("= 3");
        file.replaceTextRange(file.getText().indexOf('3'), 1, "4");
        Workbench.page().saveAllEditors(false);
        assertEquals("const N = 4\n", model.readString());
        TeamGestures.awaitChanges("constant changed: N, value from 2 to 4");
    }

    @Test
    void theHistoryListsTheCommitsAndShowsWhatEachChanged() throws Exception {
        try (Git git = init()) {
            commitAll(git, "First");
            Models.create("other.devs", "");
            commitAll(git, "Unrelated");
            save("const N = 2\n");
            commitAll(git, "Second");
        }
        TeamGestures.choose("Team", "Show Git History", model);
        Callable<List<TableItem>> rows = () -> TeamGestures.inWindow(Table.class).stream()
                .filter(table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals("Commit"))
                .flatMap(table -> Stream.of(table.getItems()))
                .toList();
        Workbench.awaitEquals(
                List.of("Second", "First"),
                () -> rows.call().stream().map(row -> row.getText(1)).toList());

        List<String> changes = List.of("constant changed: N, value from 1 to 2", "constant added: N = 1");
        for (int index = 0; index < changes.size(); index++) {
            TableItem row = rows.call().get(index);
            Controls.doubleClick(row);
            TeamGestures.awaitChanges(changes.get(index));
        }
        Workbench.page().hideView(Workbench.page().findView("org.espalier.ui.team.history"));
    }

    @Test
    void aFileOutsideGitGetsAnExplanation() throws Exception {
        TeamGestures.choose("Compare With", "Last Commit", model);
        String shown = Dialogs.in("Compare with Git", dialog -> Dialogs.press(dialog, "OK"));
        assertTrue(shown.contains("shop.devs is not in a Git repository"), shown);
    }

    @Test
    void whereEGitIsInstalledOnlyTheSetUpRemains() throws Exception {
        init().close();
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        awaitLabel("> shop.devs", model);
        Bundle egit = installEmptyBundle("org.eclipse.egit.ui");
        try {
            PlatformUI.getWorkbench().getDecoratorManager().update("org.espalier.ui.team.status");
            awaitLabel("shop.devs", model);
            List<String> team = TeamGestures.entries("Team", model);
            assertTrue(
                    team.contains(SET_UP) && !team.contains("Commit...") && !team.contains("Show Git History"),
                    team.toString());
            List<String> compare = TeamGestures.entries("Compare With", model);
            assertTrue(!compare.contains("Last Commit") && !compare.contains("Git Revision..."), compare.toString());
        } finally {
            egit.uninstall();
        }
    }

    private static Bundle installEmptyBundle(String name) throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", name);
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        new JarOutputStream(jar, manifest).close();
        Bundle bundle = FrameworkUtil.getBundle(Platform.class)
                .getBundleContext()
                .installBundle(name, new ByteArrayInputStream(jar.toByteArray()));
        bundle.start();
        return bundle;
    }
}
