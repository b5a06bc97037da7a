package org.espalier.interchange.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.SystemReader;

/** Finds the Git repository that a file lies in. */
public final class Repositories {
    private Repositories() {}

    /** Searches upwards from a folder as Git does, no further than {@code GIT_CEILING_DIRECTORIES} allows. */
    public static Optional<Repository> around(Path folder) throws IOException {
        FileRepositoryBuilder builder = new FileRepositoryBuilder();
        // The builder's own reading of the environment would let GIT_DIR stand for every folder's repository.
        String ceilings = SystemReader.getInstance().getenv(Constants.GIT_CEILING_DIRECTORIES_KEY);
        for (String ceiling : Objects.requireNonNullElse(ceilings, "").split(File.pathSeparator)) {
            builder.addCeilingDirectory(ceiling.isEmpty() ? null : new File(ceiling).getCanonicalFile());
        }
        if (builder.findGitDir(folder.toRealPath().toFile()).getGitDir() == null) {
            return Optional.empty();
        }
        Repository repository = builder.setMustExist(true).build();
        if (repository.isBare()) {
            repository.close();
            return Optional.empty();
        }
        return Optional.of(repository);
    }

    /** Makes a folder the working tree of a new repository. */
    public static Repository create(Path folder) throws GitAPIException {
        return Git.init().setDirectory(folder.toFile()).call().getRepository();
    }

    /** The path by which Git knows a folder that exists. It is empty for the top of the working tree. */
    public static String pathOf(Repository repository, Path folder) throws IOException {
        Path relative = repository.getWorkTree().toPath().toRealPath().relativize(folder.toRealPath());
        return relative.toString().replace(File.separatorChar, '/');
    }
}
