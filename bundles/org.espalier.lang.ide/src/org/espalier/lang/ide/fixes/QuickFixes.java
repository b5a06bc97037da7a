package org.espalier.lang.ide.fixes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Candidates;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Insertions;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.NamedImport;

/** Offers remedies for unknown names: another spelling, an import, or the missing port or phase. */
public final class QuickFixes {
    private static final int MOST_SPELLINGS = 3;

    private QuickFixes() {}

    /** The fixes for the names that touch a range. There are none in a file that does not parse. */
    public static List<Fix> at(ModelBase base, SourceText source, Range range) {
        List<Fix> fixes = new ArrayList<>();
        for (Mention unknown : unknownNames(base, source)) {
            if (Range.of(unknown.node()).touches(range)) {

                fixes.addAll(imports(source, unknown));
                fixes.addAll(spellings(source, unknown));
                MissingMembers.add(base, unknown).ifPresent(fixes::add);
            }
        }
        return fixes;
    }

    /** Where there may be fixes. This is much quicker than finding them. */
    public static List<Range> places(ModelBase base, SourceText source) {
        return unknownNames(base, source).stream()
                .map(unknown -> Range.of(unknown.node()))
                .toList();
    }

    private static List<Mention> unknownNames(ModelBase base, SourceText source) {
        return Mention.in(base, source).stream()
                .filter(mention -> !mention.isQualifier() && mention.element().isEmpty())
                .toList();
    }

    /** A named import also settles which of several imported packages is meant. */
    private static List<Fix> imports(SourceText source, Mention unknown) {
        DevsFile file = Ancestors.fileOf(unknown.owner());
        Range cause = Range.of(unknown.node());
        String name = unknown.range().in(source.text());
        boolean qualified = !name.equals(unknown.written()) || unknown.owner() instanceof NamedImport;
        return Candidates.byFullName(unknown, full -> full.endsWith("." + name))
                .map(each -> each.getName().toString())
                .distinct()
                .sorted()
                .map(full -> qualified
                        ? new Fix("Change to '" + full + "'", Kind.PACKAGE, cause, source, new Edit(cause, full))
                        : new Fix(
                                "Import '" + full + "'",
                                Kind.PACKAGE,
                                cause,
                                source,
                                Insertions.ofImport(source.text(), file, full)))
                .toList();
    }

    private static List<Fix> spellings(SourceText source, Mention unknown) {
        String written = unknown.written();
        Map<String, Kind> kinds = new LinkedHashMap<>();
        boolean qualified = written.contains(".");
        Stream.concat(Candidates.of(unknown), Candidates.byFullName(unknown, full -> qualified))
                .filter(each -> each.getName().getSegmentCount() > 1 == qualified)
                .forEach(each -> kinds.putIfAbsent(each.getName().toString(), Kind.of(each.getEObjectOrProxy())));
        kinds.remove(written);
        // Where there is little to choose from, any of it may have been meant.
        boolean few = kinds.size() <= MOST_SPELLINGS && !(unknown.owner() instanceof NamedImport);
        Range cause = Range.of(unknown.node());
        List<Fix> fixes = new ArrayList<>();
        while (fixes.size() < MOST_SPELLINGS) {
            Optional<String> next = Wording.closest(written, kinds.keySet())
                    .or(() -> kinds.keySet().stream().filter(any -> few).findFirst());
            if (next.isEmpty()) {
                break;
            }
            fixes.add(new Fix(
                    "Change to '" + next.get() + "'",
                    kinds.remove(next.get()),
                    cause,
                    source,
                    new Edit(cause, next.get())));
        }
        return fixes;
    }
}
