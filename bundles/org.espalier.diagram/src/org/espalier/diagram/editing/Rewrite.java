package org.espalier.diagram.editing;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Removals;
import org.espalier.lang.ide.text.ScannedText;

/** Collects the edits of one operation, in any of the sources. An element says which source is meant. */
final class Rewrite {
    static final String BUILT_IN = "That belongs to the library, which cannot be changed.";
    static final String SYNTAX_ERROR = "%s has a syntax error. Mend that first.";

    private final ModelBase base;
    private final Map<SourceText, ScannedText> scanned = new LinkedHashMap<>();
    private final ListMultimap<SourceText, Edit> edits = LinkedListMultimap.create();
    private final ListMultimap<SourceText, Range> removed = LinkedListMultimap.create();

    Rewrite(ModelBase base) {
        this.base = base;
    }

    ModelBase base() {
        return base;
    }

    /** Refuses a source that cannot be changed. */
    ScannedText textOf(EObject element) {
        return scanned.get(editable(base.sourceOf(element)));
    }

    void add(EObject within, Edit edit) {
        edits.put(editable(base.sourceOf(within)), edit);
    }

    void addAll(SourceText source, List<Edit> more) {
        edits.putAll(editable(source), more);
    }

    /** The comments that stood in the range come first. */
    void replace(EObject within, Range range, String text) {
        add(within, new Edit(range, textOf(within).commentsFor(range) + text));
    }

    void replace(EObject owner, EStructuralFeature feature, String text) {
        replace(owner, Spans.of(owner, feature).orElseThrow(), text);
    }

    void remove(EObject element) {
        removed.put(editable(base.sourceOf(element)), Spans.of(element));
    }

    /** Removes a member with its comments, and gives its text without the indentation of its old place. */
    String cut(EObject member) {
        ScannedText text = textOf(member);
        Removals removals = new Removals(text);
        add(member, removals.cut(Spans.of(member)));
        return Spans.unindented(text.text(), removals.movable(Spans.of(member)));
    }

    Map<SourceText, List<Edit>> edits() {
        Map<SourceText, List<Edit>> all = new LinkedHashMap<>();
        scanned.forEach((source, text) -> {
            List<Edit> own = Stream.concat(
                            edits.get(source).stream(), new Removals(text).of(removed.get(source)).stream())
                    .filter(edit -> !edit.range().in(source.text()).equals(edit.text()))
                    .sorted(Comparator.comparingInt((Edit edit) -> edit.range().start())
                            .thenComparingInt(edit -> edit.range().end()))
                    .toList();
            if (!own.isEmpty()) {
                all.put(source, own);
            }
        });
        return all;
    }

    private SourceText editable(SourceText source) {
        if (BuiltInSources.named(source.name()).isPresent()) {
            throw new Refusal(BUILT_IN);
        }
        if (!base.parses(source)) {
            throw new Refusal(SYNTAX_ERROR.formatted(source.name()));
        }
        scanned.computeIfAbsent(source, unused -> new ScannedText(source.text()));
        return source;
    }
}
