package org.espalier.interchange.git;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.espalier.runner.output.AtomicFiles;

/** Makes Git merge and compare a repository's models by their structure. Doing it twice changes nothing. */
public final class RepositorySetup {
    private static final String NAME = "espalier";
    private static final String ATTRIBUTES = "*.devs merge=" + NAME;

    /** What the IDE, studies and the builds of exported models write. A folder called "target" may hold models. */
    private static final List<String> DERIVED =
            List.of(".metadata/", "results/", "*.class", "**/target/*.jar", "**/target/classes/", "**/target/maven-*/");

    /** Beside its launcher, a checkout has the first of these, and an unpacked archive the others. */
    private static final List<String> PROGRAM_FOLDERS = List.of(".build", "cli", "plugins");

    private static final List<String> LAUNCHERS = List.of(NAME, NAME + ".cmd");

    private RepositorySetup() {}

    /**
     * Gives the files that were changed, relative to the working tree.
     *
     * @param espalier the shell command that runs the command line
     * @param alsoDerived further paths in the working tree for Git to ignore, with a slash after a folder's
     */
    public static List<String> apply(Repository repository, String espalier, List<String> alsoDerived)
            throws IOException {
        Path top = repository.getWorkTree().toPath();
        List<String> changed = new ArrayList<>();
        if (configure(repository.getConfig(), espalier)) {
            changed.add(Constants.DOT_GIT + "/" + Constants.CONFIG);
        }
        if (addLines(top.resolve(Constants.DOT_GIT_ATTRIBUTES), List.of(ATTRIBUTES), false)) {
            changed.add(Constants.DOT_GIT_ATTRIBUTES);
        }
        List<String> ignored = Stream.concat(
                        DERIVED.stream(), alsoDerived.stream().map(RepositorySetup::pattern))
                .toList();
        if (addLines(top.resolve(Constants.DOT_GIT_IGNORE), ignored, true)) {
            changed.add(Constants.DOT_GIT_IGNORE);
        }
        return changed;
    }

    /** The shell command for the launcher that started this program, or else for the one on the search path. */
    public static String ownCommand() {
        Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator)[0]);
        return Stream.iterate(jar.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(folder -> PROGRAM_FOLDERS.stream().anyMatch(folder::endsWith))
                .flatMap(folder -> LAUNCHERS.stream().map(folder::resolveSibling))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(launcher -> quoted(launcher.toString().replace(File.separatorChar, '/')))
                .orElse(NAME);
    }

    public static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static boolean configure(StoredConfig config, String espalier) throws IOException {
        String before = config.toText();
        config.setString("merge", NAME, "name", "Merges DEVS models by their structure");
        config.setString("merge", NAME, "driver", driver(espalier));
        config.setString("difftool", NAME, "cmd", espalier + " diff --name=\"$MERGED\" -- \"$LOCAL\" \"$REMOTE\"");
        boolean changed = !config.toText().equals(before);
        if (changed) {
            config.save();
        }
        return changed;
    }

    /**
     * If a driver cannot even start, Git leaves our version without markers, and adding that drops their edits. So
     * whenever the command fails and has written nothing, Git's own text merge steps in. That goes by bytes, so it is kept
     * from a pair of which one side is in a code page and the other needs UTF-8.
     */
    private static String driver(String espalier) {
        return String.join(
                "; ",
                "fits() { iconv -f UTF-8 -t $1 <\"$2\" >/dev/null 2>&1; }",
                "mixes() { ! fits UTF-8 \"$1\" && fits UTF-8 \"$2\" && ! fits ASCII \"$2\"; }",
                "sum=$(cksum <%A)",
                espalier.replace("%", "%%") + " merge --marker-size=%L --name=%P -- %O %A %B && exit 0",
                "test \"$(cksum <%A)\" = \"$sum\" || exit 1",
                "if mixes %A %B || mixes %B %A",
                "then echo %P': their edits are not merged, because the versions are in different encodings' >&2",
                "exit 1",
                "fi",
                "git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B || exit 1");
    }

    /** An ignore pattern that matches one path alone. */
    private static String pattern(String path) {
        return "/" + path.replaceAll("[\\\\*?\\[ ]", "\\\\$0").replaceAll("[\r\n]", "?");
    }

    /**
     * Adds the lines that a file lacks, and keeps its bytes and its line ends.
     *
     * @param atTop whether the user's own lines are to overrule the new ones, since the last line that matches counts
     */
    private static boolean addLines(Path file, List<String> lines, boolean atTop) throws IOException {
        // Git reads these files as bytes, and so does this character set.
        Charset bytes = StandardCharsets.ISO_8859_1;
        if (Files.isSymbolicLink(file)) {
            throw new FileSystemException(
                    file.toString(), null, file.getFileName() + " is a link, which Git does not follow");
        }
        String old = Files.exists(file) ? Files.readString(file, bytes) : "";
        if (old.indexOf('\0') >= 0) {
            throw new FileSystemException(
                    file.toString(), null, "Git cannot read " + file.getFileName() + " in UTF-16; save it as UTF-8");
        }
        String mark = old.startsWith("\u00EF\u00BB\u00BF") ? old.substring(0, 3) : "";
        String body = old.substring(mark.length());
        String end = body.contains("\r\n") ? "\r\n" : "\n";
        Set<String> present = body.lines().map(String::strip).collect(Collectors.toSet());
        String added = lines.stream()
                .map(line -> new String(line.getBytes(StandardCharsets.UTF_8), bytes))
                .filter(line -> !present.contains(line.strip()))
                .map(line -> line + end)
                .collect(Collectors.joining());
        if (added.isEmpty()) {
            return false;
        }
        String ended = body.isEmpty() || body.endsWith("\n") ? body : body + end;
        AtomicFiles.replace(file, (mark + (atTop ? added + body : ended + added)).getBytes(bytes));
        return true;
    }
}
