package org.espalier.cluster.studies;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.espalier.cluster.node.Peer;
import org.espalier.cluster.node.Request;
import org.espalier.cluster.node.Service;
import org.espalier.runner.Failure;
import org.espalier.runtime.TextFile;

/**
 * A coordinator's service: it hands out the data files that the runs ask for. Which those are is only known during a
 * run, so it keeps to some folders rather than open the whole disk to the cluster.
 */
public record DataService(TextFile.Source files, List<Path> folders) implements Service {
    record Read(String path) implements Request<DataService, TextFile.Content> {
        @Override
        public Class<DataService> service() {
            return DataService.class;
        }

        @Override
        public TextFile.Content serve(DataService service, Peer worker) {
            return service.read(path);
        }
    }

    static boolean isHidden(Path relative) {
        return StreamSupport.stream(relative.spliterator(), false)
                .anyMatch(part -> part.toString().startsWith("."));
    }

    private TextFile.Content read(String path) {
        if (!mayTravel(path)) {
            throw Failure.usage("the model reads '" + path + "', which is hidden or lies outside the folders that the"
                    + " workers may read; add 'data = FOLDER' to the cluster file");
        }
        return files.contentOf(path);
    }

    private boolean mayTravel(String path) {
        try {
            Path file = real(Path.of(path));
            return folders.stream()
                    .map(DataService::real)
                    .anyMatch(folder -> file.startsWith(folder) && !isHidden(folder.relativize(file)));
        } catch (InvalidPathException e) {
            return true;
        }
    }

    /** Without links, as far as the path exists. */
    private static Path real(Path path) {
        Path whole = path.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException e) {
            return whole.getParent() == null
                    ? whole
                    : real(whole.getParent()).resolve(whole.getFileName()).normalize();
        }
    }
}
