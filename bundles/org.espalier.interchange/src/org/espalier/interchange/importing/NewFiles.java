package org.espalier.interchange.importing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.output.AtomicFiles;

/** Texts by their paths below a folder, of which all are written or none. */
public record NewFiles(Map<String, String> texts) {
    /** The paths at which the folder has something else. */
    public List<String> clashesIn(Path folder) {
        return texts.keySet().stream()
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !isThere(folder, name))
                .toList();
    }

    /** Every text is on the disk before the first takes its place, so a full disk changes nothing. */
    public void writeTo(Path folder, boolean replace) {
        List<String> clashes = replace ? List.of() : clashesIn(folder);
        if (!clashes.isEmpty()) {
            throw Failure.usage(folder.resolve(clashes.get(0)) + " exists, so nothing is written");
        }
        Deque<Path> made = new ArrayDeque<>();
        Map<Path, Path> targets = new LinkedHashMap<>();
        try {
            for (String name : texts.keySet()) {
                if (!isThere(folder, name)) {
                    Path target = AtomicFiles.targetOf(folder.resolve(name));
                    targets.put(stage(target, bytesOf(name), made), target);
                }
            }
            for (Map.Entry<Path, Path> move : targets.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            made.forEach(path -> path.toFile().delete());
            throw Failure.of(ExitStatus.RUN_FAILED, "write to " + folder, e);
        }
    }

    private static Path stage(Path target, byte[] content, Deque<Path> made) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException(target + " is a folder");
        }
        makeFolder(target.getParent(), made);
        Path draft = AtomicFiles.draftFor(target);
        made.push(draft);
        AtomicFiles.stage(target, draft, out -> out.write(content));
        return draft;
    }

    private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        if (folder.getParent() != null && !Files.isDirectory(folder)) {
            makeFolder(folder.getParent(), made);
            made.push(Files.createDirectories(folder));
        }
    }

    private boolean isThere(Path folder, String name) {
        Path file = folder.resolve(name);
        byte[] content = bytesOf(name);
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) == content.length
                    && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            return false;
        }
    }

    private byte[] bytesOf(String name) {
        return texts.get(name).getBytes(StandardCharsets.UTF_8);
    }
}
