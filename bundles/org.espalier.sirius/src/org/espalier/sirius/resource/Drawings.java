package org.espalier.sirius.resource;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.Subject;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.ModelFile;

/** The drawings of one file. Finding them takes no other file, since Sirius loads each once just to see if it can. */
final class Drawings {
    private final Roster roster;
    private final Map<Drawing, Picture> pictures = new HashMap<>();
    private SourceText known;

    Drawings(ModelFile file) {
        roster = new Roster(file);
    }

    /** Follows the file to a text, unless that has a syntax error. */
    synchronized Drawings in(SourceText source) {
        if (!source.equals(known)) {
            known = source;
            ModelBase base = ModelBase.of(Sources.isLibrary(source.name()) ? List.of() : List.of(source));
            if (base.parses(source)) {
                roster.follow(Subject.in(base, source).stream()
                        .distinct()
                        .map(subject -> Key.of(
                                subject, DiagramKind.of(subject.findIn(base).orElseThrow())))
                        .map(key -> new Roster.Entry(key, key.id()))
                        .toList());
            }
        }
        return this;
    }

    synchronized List<Handle> present() {
        return roster.present();
    }

    synchronized Optional<Handle> find(Key key) {
        return roster.find(key);
    }

    synchronized Picture pictureOf(Drawing drawing, ModelResource resource) {
        return pictures.computeIfAbsent(drawing, unused -> new Picture(drawing, resource));
    }
}
