package org.espalier.lang.base;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.xtext.resource.XtextResource;
import org.espalier.model.devs.DevsFile;

/** A parsed file, with a record of what its links have led to so far. */
final class LoadedFile {
    private final SourceText source;
    private final XtextResource resource;
    private final Set<LoadedFile> used = new HashSet<>();
    private boolean hasUnknownNames;
    private boolean linked;
    private boolean linksOutdated;
    private long revision;
    private List<Problem> problems;

    LoadedFile(SourceText source, XtextResource resource) {
        this.source = source;
        this.resource = resource;
    }

    SourceText source() {
        return source;
    }

    /** The resource, whose links may be outdated. */
    XtextResource resource() {
        return resource;
    }

    /** The declarations, whose links may be outdated. */
    Optional<DevsFile> content() {
        return resource.getContents().stream().findFirst().map(DevsFile.class::cast);
    }

    Set<LoadedFile> used() {
        return used;
    }

    boolean hasUnknownNames() {
        return hasUnknownNames;
    }

    long revision() {
        return revision;
    }

    /** Finds the problems once for each revision. */
    List<Problem> problems(Supplier<List<Problem>> check) {
        if (problems == null) {
            problems = check.get();
        }
        return problems;
    }

    void noteLinkTo(LoadedFile target) {
        linked = true;
        used.add(target);
    }

    void noteUnknownName() {
        linked = true;
        hasUnknownNames = true;
    }

    /** Only marks the links. An edit can affect every file, and the next question concerns few of them. */
    void outdate(long newRevision) {
        revision = newRevision;
        problems = null;
        linksOutdated = linked;
        used.clear();
        hasUnknownNames = false;
    }

    /** Must come before any of the file's links is followed. */
    LoadedFile refreshed() {
        if (linksOutdated) {
            linksOutdated = false;
            linked = false;
            resource.relink();
        }
        return this;
    }
}
