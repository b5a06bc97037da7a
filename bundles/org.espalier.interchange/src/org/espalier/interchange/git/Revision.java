package org.espalier.interchange.git;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * A file as one commit has it.
 *
 * @param path the file's path in that commit
 */
public record Revision(ObjectId commit, String path, String subject, String author, Instant time) {
    /** What comes before the first commit. */
    public static final Revision NONE = new Revision(ObjectId.zeroId(), "", "", "", Instant.EPOCH);

    static final int SHORT_ID_LENGTH = 7;

    static Revision of(RevCommit commit, String path) {
        PersonIdent author = commit.getAuthorIdent();
        return new Revision(commit.copy(), path, commit.getShortMessage(), author.getName(), author.getWhenAsInstant());
    }

    public String shortId() {
        return commit.abbreviate(SHORT_ID_LENGTH).name();
    }

    /** The file's bytes, or nothing if the commit has no such file. */
    public Optional<byte[]> read(Repository repository) throws IOException {
        if (equals(NONE)) {
            return Optional.empty();
        }
        try (TreeWalk walk = TreeWalk.forPath(
                repository, path, repository.parseCommit(commit).getTree())) {
            return walk == null || walk.getFileMode().getObjectType() != Constants.OBJ_BLOB
                    ? Optional.empty()
                    : Optional.of(repository.open(walk.getObjectId(0)).getBytes(Integer.MAX_VALUE));
        }
    }
}
