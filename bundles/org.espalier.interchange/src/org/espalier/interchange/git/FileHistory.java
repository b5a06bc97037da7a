package org.espalier.interchange.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.RenameDetector;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** The past of one file. */
public record FileHistory(Repository repository, String path) {

    /** The commits of the current branch that changed the file, newest first, back through its renames. */
    public List<Revision> revisions() throws IOException {
        List<Revision> revisions = new ArrayList<>();
        ObjectId start = repository.resolve(Constants.HEAD);
        String name = path;
        while (start != null) {
            List<Revision> underOneName = log(start, name);
            revisions.addAll(underOneName);
            if (underOneName.isEmpty()) {
                break;
            }
            RevCommit oldest = repository.parseCommit(
                    underOneName.get(underOneName.size() - 1).commit());
            Optional<String> formerName = formerName(oldest, name);
            start = formerName.isPresent() ? oldest.getParent(0) : null;
            name = formerName.orElse(name);
        }
        return revisions;
    }

    /** The file in the commit that a branch, a tag, an id or an expression such as {@code HEAD~2} names. */
    public Optional<Revision> at(String expression) throws IOException {
        try {
            ObjectId id = repository.resolve(expression + "^{commit}");
            if (id == null) {
                return Optional.empty();
            }
            RevCommit commit = repository.parseCommit(id);
            Set<String> names = new LinkedHashSet<>(List.of(path));
            if (Revision.of(commit, path).read(repository).isEmpty()) {
                revisions().forEach(revision -> names.add(revision.path()));
            }
            for (String name : names) {
                if (Revision.of(commit, name).read(repository).isPresent()) {
                    return Optional.of(Revision.of(commit, name));
                }
            }
            return Optional.of(Revision.of(commit, path));
        } catch (RevisionSyntaxException
                | AmbiguousObjectException
                | IncorrectObjectTypeException
                | MissingObjectException namesNoCommit) {
            return Optional.empty();
        }
    }

    /** The file just before a revision, in the first parent. */
    public Revision before(Revision revision) throws IOException {
        RevCommit commit = repository.parseCommit(revision.commit());
        if (commit.getParentCount() == 0) {
            return Revision.NONE;
        }
        return Revision.of(
                repository.parseCommit(commit.getParent(0)),
                formerName(commit, revision.path()).orElse(revision.path()));
    }

    /** The short names of the branches and the tags. */
    public List<String> branchesAndTags() throws IOException {
        return repository
                .getRefDatabase()
                .getRefsByPrefix(Constants.R_HEADS, Constants.R_REMOTES, Constants.R_TAGS)
                .stream()
                .filter(ref -> !ref.isSymbolic())
                .map(ref -> Repository.shortenRefName(ref.getName()))
                .toList();
    }

    private List<Revision> log(ObjectId start, String name) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            walk.sort(RevSort.TOPO);
            walk.sort(RevSort.COMMIT_TIME_DESC, true);
            walk.setTreeFilter(AndTreeFilter.create(PathFilter.create(name), TreeFilter.ANY_DIFF));
            walk.markStart(walk.parseCommit(start));
            List<Revision> revisions = new ArrayList<>();
            for (RevCommit commit = walk.next(); commit != null; commit = walk.next()) {
                revisions.add(Revision.of(commit, name));
            }
            return revisions;
        }
    }

    private Optional<String> formerName(RevCommit commit, String name) throws IOException {
        if (commit.getParentCount() == 0) {
            return Optional.empty();
        }
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.setRecursive(true);
            walk.setFilter(TreeFilter.ANY_DIFF);
            walk.reset(repository.parseCommit(commit.getParent(0)).getTree(), commit.getTree());
            RenameDetector detector = new RenameDetector(repository);
            detector.addAll(DiffEntry.scan(walk));
            return detector.compute().stream()
                    .filter(entry -> entry.getChangeType() == DiffEntry.ChangeType.RENAME)
                    .filter(entry -> entry.getNewPath().equals(name))
                    .map(DiffEntry::getOldPath)
                    .findFirst();
        }
    }
}
