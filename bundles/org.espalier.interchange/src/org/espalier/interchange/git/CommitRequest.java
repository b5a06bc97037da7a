package org.espalier.interchange.git;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.AddCommand;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.RmCommand;
import org.eclipse.jgit.api.errors.AbortedByHookException;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.api.errors.UnsupportedSigningFormatException;
import org.eclipse.jgit.lib.CommitConfig;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;

/** A commit of some files as they are on disk. Other files stay as they are, staged or not. */
public record CommitRequest(String message, Author author, Set<String> paths) {
    private static final Pattern CONFLICT_MARKER = Pattern.compile("^(<{7,}|>{7,}) ", Pattern.MULTILINE);

    /** Runs the repository's hooks, as Git would. A merge is committed as a whole. */
    public void carryOut(Repository repository) throws CommitRefusedException {
        ByteArrayOutputStream hookOutput = new ByteArrayOutputStream();
        try (PrintStream hookStream = new PrintStream(hookOutput, true, StandardCharsets.UTF_8)) {
            WorkingTree tree = WorkingTree.read(repository, "");
            refuseConflicts(repository, tree);
            author.rememberIn(repository);
            Git git = Git.wrap(repository);
            stage(git, tree);
            PersonIdent person = new PersonIdent(author.name(), author.email());
            CommitCommand commit = git.commit()
                    .setMessage(message)
                    .setCleanupMode(CommitConfig.CleanupMode.WHITESPACE)
                    .setAuthor(person)
                    .setCommitter(person)
                    .setAllowEmpty(tree.merging())
                    .setHookOutputStream(hookStream);
            if (!tree.merging()) {
                // A file that was staged and then deleted is by now in neither the index nor the last commit.
                Set<String> staged = WorkingTree.read(repository, "").staged();
                List<String> only = paths.stream().filter(staged::contains).toList();
                if (only.isEmpty()) {
                    throw new CommitRefusedException("The chosen files do not differ from the last commit.", null);
                }
                only.forEach(commit::setOnly);
            }
            commit.call();
        } catch (AbortedByHookException e) {
            String said = (hookOutput.toString(StandardCharsets.UTF_8) + e.getHookStdErr()).strip();
            throw new CommitRefusedException("The " + e.getHookName() + " hook refused the commit.\n" + said, e);
        } catch (UnsupportedSigningFormatException e) {
            throw new CommitRefusedException("Git is set to sign commits, which only Git itself can do.", e);
        } catch (IOException | GitAPIException | JGitInternalException e) {
            throw new CommitRefusedException(e.getMessage(), e);
        }
    }

    private void refuseConflicts(Repository repository, WorkingTree tree) throws IOException, CommitRefusedException {
        for (Map.Entry<String, FileState> change : tree.changes().entrySet()) {
            String path = change.getKey();
            if (change.getValue() != FileState.CONFLICTING) {
                continue;
            }
            if (!paths.contains(path)) {
                throw new CommitRefusedException(path + " had a conflict, so the commit must include it.", null);
            }
            Path file = repository.getWorkTree().toPath().resolve(path);
            // Without its zero bytes, a marker in UTF-16 or UTF-32 is one in ASCII.
            if (Files.isRegularFile(file)
                    && CONFLICT_MARKER
                            .matcher(Files.readString(file, StandardCharsets.ISO_8859_1)
                                    .replace("\0", ""))
                            .find()) {
                throw new CommitRefusedException(path + " still has conflict markers.", null);
            }
        }
    }

    private void stage(Git git, WorkingTree tree) throws GitAPIException {
        Path top = git.getRepository().getWorkTree().toPath();
        Map<Boolean, List<String>> byGone = paths.stream()
                .collect(Collectors.partitioningBy(path -> tree.stateOf(path) == FileState.DELETED
                        || !Files.exists(top.resolve(path), LinkOption.NOFOLLOW_LINKS)));
        if (!byGone.get(true).isEmpty()) {
            RmCommand remove = git.rm().setCached(true);
            byGone.get(true).forEach(remove::addFilepattern);
            remove.call();
        }
        if (!byGone.get(false).isEmpty()) {
            AddCommand add = git.add();
            byGone.get(false).forEach(add::addFilepattern);
            add.call();
        }
    }
}
