package org.espalier.interchange.merge;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.interchange.parts.Granularity;
import org.espalier.interchange.parts.Margins;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;

/** Merges the trees of three files from the top down, and settles every conflict for one side. */
final class PartMerger {
    private final Version favoured;
    private final String lineEnd;
    private final Draft draft;

    private PartMerger(Version favoured, String lineEnd) {
        this.favoured = favoured;
        this.lineEnd = lineEnd;
        draft = new Draft(lineEnd);
    }

    static Draft merge(Versions<Part> files, Version favoured, String lineEnd) {
        PartMerger merger = new PartMerger(favoured, lineEnd);
        merger.writeList(files.map(Part::children), files.ours());
        return merger.draft;
    }

    private void writeList(Versions<List<Part>> parts, Part list) {
        Roster roster = new Roster(parts);
        Disputes.contestIn(roster);
        List<Lineage> merged = Weave.of(roster, favoured);
        Joints joints = new Joints(roster, merged, list, lineEnd);
        Headings headings = new Headings(roster);
        for (int index = 0; index < merged.size(); index++) {
            Lineage lineage = merged.get(index);
            Versions<Optional<Part>> versions = versionsOf(lineage);
            draft.write(joints.gapBefore(index));
            draft.comment(headings.unlessRepeated(lineage, mergeMargin(versions, Margins::heading)));
            writeBody(versions);
            draft.comment(mergeMargin(versions, Margins::aside));
            draft.write(joints.separatorAfter(index));
            draft.comment(mergeMargin(versions, Margins::remark));
        }
    }

    /** A part that is one side's alone counts as the same in all versions. */
    private Versions<Optional<Part>> versionsOf(Lineage lineage) {
        if (lineage.isContested()) {
            return Versions.of(version -> lineage.in(favoured));
        }
        boolean onBothSides = lineage.isIn(Version.OURS) && lineage.isIn(Version.THEIRS);
        return Versions.of(version -> onBothSides ? lineage.in(version) : Optional.of(lineage.sample()));
    }

    private void writeBody(Versions<Optional<Part>> parts) {
        Part ours = parts.ours().orElseThrow();
        if (textsOf(parts).prevailingSide().isEmpty() && canMergeInside(parts)) {
            writeList(parts.map(part -> part.map(Part::children).orElse(List.of())), ours);
            endMember(ours);
        } else {
            writeWhole(parts);
        }
    }

    private void writeWhole(Versions<Optional<Part>> parts) {
        Part ours = parts.ours().orElseThrow();
        Versions<String> texts = textsOf(parts);
        Optional<Version> side = texts.prevailingSide()
                .or(() -> parts.map(part -> part.map(Part::content).orElse(List.of()))
                        .prevailingSide());
        boolean comparable =
                parts.stream().allMatch(part -> part.filter(ours::isSameKind).isPresent());
        String text = side.map(texts::get).orElseGet(() -> comparable ? mergeLines(texts) : texts.get(favoured));
        if (ours.role() == Role.COMMENT) {
            draft.comment(text);
        } else {
            draft.code(text);
            endMember(parts.get(side.orElse(favoured)).orElseThrow());
        }
    }

    private static Versions<String> textsOf(Versions<Optional<Part>> parts) {
        return parts.map(part -> part.map(Part::text).orElse(""));
    }

    private static boolean canMergeInside(Versions<Optional<Part>> parts) {
        Part ours = parts.ours().orElseThrow();
        return parts.stream()
                        .flatMap(Optional::stream)
                        .noneMatch(part -> part.children().isEmpty())
                && Granularity.haveSameSubject(ours, parts.theirs().orElseThrow())
                && parts.base().map(ours::isSameKind).orElse(ours.role() == Role.GROUP);
    }

    private void endMember(Part part) {
        if (part.role() == Role.MEMBER) {
            draft.endMember(part);
        }
    }

    private String mergeMargin(Versions<Optional<Part>> parts, Function<Margins, String> margin) {
        Versions<String> texts =
                parts.map(part -> part.map(Part::margins).map(margin).orElse(""));
        return texts.prevailingSide()
                .or(() -> texts.map(Margins::words).prevailingSide())
                .map(texts::get)
                .orElseGet(() -> mergeLines(texts));
    }

    /** Edits to different lines of a long comment or formula merge as they would in any text. */
    private String mergeLines(Versions<String> texts) {
        String merged = Lines.merge(texts, Version.OURS);
        return merged.equals(Lines.merge(texts, Version.THEIRS)) ? merged : texts.get(favoured);
    }
}
