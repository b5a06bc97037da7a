package org.espalier.interchange.git;

import java.io.IOException;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.StatusCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;

/**
 * The state of a folder of a working tree at one moment. Paths are Git's.
 *
 * @param branch the branch, or the commit if there is none
 * @param changes the files that differ from the last commit
 * @param staged those of them that the index differs in
 * @param ignored the ignored files, and the folders that are ignored as a whole
 * @param merging whether a merge waits for its commit
 */
public record WorkingTree(
        String branch,
        NavigableMap<String, FileState> changes,
        Set<String> staged,
        Set<String> ignored,
        boolean merging) {

    public static WorkingTree read(Repository repository, String folder) throws IOException, GitAPIException {
        StatusCommand command = Git.wrap(repository).status();
        Status status = (folder.isEmpty() ? command : command.addPath(folder)).call();
        NavigableMap<String, FileState> changes = new TreeMap<>();
        status.getChanged().forEach(path -> changes.put(path, FileState.MODIFIED));
        status.getModified().forEach(path -> changes.put(path, FileState.MODIFIED));
        status.getAdded().forEach(path -> changes.put(path, FileState.ADDED));
        status.getMissing().forEach(path -> changes.put(path, FileState.DELETED));
        status.getUntracked().forEach(path -> changes.put(path, FileState.UNTRACKED));
        status.getRemoved().forEach(path -> changes.put(path, FileState.DELETED));
        status.getConflicting().forEach(path -> changes.put(path, FileState.CONFLICTING));
        Set<String> staged = Stream.of(status.getAdded(), status.getChanged(), status.getRemoved())
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        String branch = Objects.requireNonNullElse(repository.getBranch(), "");
        return new WorkingTree(
                ObjectId.isId(branch) ? branch.substring(0, Revision.SHORT_ID_LENGTH) : branch,
                changes,
                staged,
                status.getIgnoredNotInIndex(),
                repository.readMergeHeads() != null);
    }

    /** The same state, in which more of the untracked files are ignored. */
    public WorkingTree ignoring(Predicate<String> derived) {
        Set<String> more = changes.keySet().stream()
                .filter(path -> changes.get(path) == FileState.UNTRACKED && derived.test(path))
                .collect(Collectors.toSet());
        NavigableMap<String, FileState> fewer = new TreeMap<>(changes);
        fewer.keySet().removeAll(more);
        more.addAll(ignored);
        return new WorkingTree(branch, fewer, staged, more, merging);
    }

    public FileState stateOf(String path) {
        if (changes.containsKey(path)) {
            return changes.get(path);
        }
        for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
            if (ignored.contains(path.substring(0, end))) {
                return FileState.IGNORED;
            }
        }
        return FileState.UNCHANGED;
    }

    /** The changes in a folder, at any depth. */
    public NavigableMap<String, FileState> changesIn(String folder) {
        return folder.isEmpty() ? changes : changes.subMap(folder + '/', true, folder + (char) ('/' + 1), false);
    }
}
