package org.espalier.interchange.tests;

import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps JGit away from the user's configuration and environment, and from repositories around the temporary folder. */
final class OwnGitSettings implements BeforeAllCallback {

    @Override
    public void beforeAll(ExtensionContext context) {
        SystemReader.setInstance(new Reader(SystemReader.getInstance()));
    }

    private static final class Reader extends SystemReader.Delegate {
        Reader(SystemReader system) {
            super(system);
        }

        @Override
        public String getenv(String variable) {
            if (variable.equals(Constants.GIT_CEILING_DIRECTORIES_KEY)) {
                return System.getProperty("java.io.tmpdir");
            } else if (variable.startsWith("XDG_")) {
                return Path.of(System.getProperty("java.io.tmpdir"), "no-" + UUID.randomUUID())
                        .toString();
            }
            return variable.startsWith("GIT_") ? null : super.getenv(variable);
        }

        @Override
        public String getHostname() {
            return "localhost";
        }

        @Override
        public FileBasedConfig openUserConfig(Config parent, FS fs) {
            return inMemory(fs);
        }

        @Override
        public FileBasedConfig openSystemConfig(Config parent, FS fs) {
            return inMemory(fs);
        }

        @Override
        public FileBasedConfig openJGitConfig(Config parent, FS fs) {
            return inMemory(fs);
        }

        private static FileBasedConfig inMemory(FS fs) {
            return new FileBasedConfig(null, fs) {
                @Override
                public void load() {}

                @Override
                public void save() {}

                /** Unless it is told, JGit spends seconds on measuring the file system's clock. */
                @Override
                public long getTimeUnit(String section, String subsection, String name, long fallback, TimeUnit unit) {
                    return section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION)
                            ? unit.convert(2, TimeUnit.SECONDS)
                            : fallback;
                }

                @Override
                public boolean isOutdated() {
                    return false;
                }
            };
        }
    }
}
