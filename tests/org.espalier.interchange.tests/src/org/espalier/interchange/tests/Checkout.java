package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.interchange.merge.Versions;

/** A new repository, worked on with Git itself, which sees none of the user's settings. */
record Checkout(Path top) {

    static Checkout in(Path folder) throws IOException {
        Checkout checkout = new Checkout(Files.createDirectories(folder.resolve("our models")));
        checkout.git("init", "--initial-branch=main", "--template=");
        return checkout;
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(top.resolve(path).getParent());
        Files.writeString(top.resolve(path), text);
    }

    String read(String path) throws IOException {
        return Files.readString(top.resolve(path));
    }

    void commitAll(String message) throws IOException {
        git("add", "--all");
        git("commit", "--message", message);
    }

    /** Commits three versions of a file, so that merging the branch {@code theirs} comes next. */
    void diverge(String path, Versions<byte[]> versions) throws IOException {
        Files.write(top.resolve(path), versions.base());
        commitAll("Base");
        git("checkout", "-b", "theirs");
        Files.write(top.resolve(path), versions.theirs());
        commitAll("Theirs");
        git("checkout", "main");
        Files.write(top.resolve(path), versions.ours());
        commitAll("Ours");
    }

    /** The output of a command that must succeed. */
    String git(String... arguments) throws IOException {
        Outcome outcome = tryGit(arguments);
        assertEquals(0, outcome.status(), outcome.toString());
        return outcome.out();
    }

    Outcome tryGit(String... arguments) throws IOException {
        Path home = top.getParent();
        Path err = home.resolve("git-errors");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(top.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("GIT_") || name.startsWith("XDG_"));
        environment.putAll(Map.of("HOME", home.toString(), "GIT_CONFIG_NOSYSTEM", "1", "GIT_EDITOR", "true"));
        for (String role : List.of("AUTHOR", "COMMITTER")) {
            environment.put("GIT_" + role + "_NAME", "Tester");
            environment.put("GIT_" + role + "_EMAIL", "tester@example.invalid");
        }
        Process git = builder.start();
        git.getOutputStream().close();
        String out = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(git.onExit().join().exitValue(), out, Files.readString(err, StandardCharsets.ISO_8859_1));
    }
}
