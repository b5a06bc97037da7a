package org.espalier.interchange.git;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.util.SystemReader;

/** Who makes a commit. */
public record Author(String name, String email) {

    /** As Git's environment and configuration have it. What they leave open is empty, where JGit would make it up. */
    public static Author of(Repository repository) {
        return new Author(
                setting(repository, Constants.GIT_AUTHOR_NAME_KEY, ConfigConstants.CONFIG_KEY_NAME),
                setting(repository, Constants.GIT_AUTHOR_EMAIL_KEY, ConfigConstants.CONFIG_KEY_EMAIL));
    }

    public boolean isComplete() {
        return !name.isBlank() && !email.isBlank();
    }

    /** Stores what was left open in the repository's own configuration, so that the user is asked only once. */
    void rememberIn(Repository repository) throws IOException {
        if (!of(repository).isComplete()) {
            StoredConfig config = repository.getConfig();
            config.setString(ConfigConstants.CONFIG_USER_SECTION, null, ConfigConstants.CONFIG_KEY_NAME, name);
            config.setString(ConfigConstants.CONFIG_USER_SECTION, null, ConfigConstants.CONFIG_KEY_EMAIL, email);
            config.save();
        }
    }

    private static String setting(Repository repository, String variable, String key) {
        return Optional.ofNullable(SystemReader.getInstance().getenv(variable))
                .or(() -> Optional.ofNullable(
                        repository.getConfig().getString(ConfigConstants.CONFIG_USER_SECTION, null, key)))
                .orElse("");
    }
}
