package org.espalier.interchange.ms4;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.interchange.importing.Draft;

/** Writes a {@code .ses} file as an {@code ses}. */
final class StructureWriter {
    private final Structure structure;
    private final Page page;
    private final Map<String, DataType> records;
    private final List<Selections> prunings;

    StructureWriter(Structure structure, Map<String, DataType> records, List<Selections> prunings) {
        this.structure = structure;
        this.page = structure.page;
        this.records = records;
        this.prunings = prunings;
    }

    void write() {
        page.line(page.sentences.get(0), "ses " + structure.name + " {");
        Set<Part> used = structure.parts.values().stream()
                .flatMap(part -> part.children().stream())
                .collect(Collectors.toSet());
        structure.parts.values().stream()
                .filter(part -> !part.isPlain() && part.merged.isEmpty())
                .filter(part -> used.contains(part) || !structure.dissolved.contains(part))
                .forEach(this::entity);
        page.close();
        List<String> unbound =
                unbound(structure.root(), new HashSet<>()).distinct().toList();
        if (!unbound.isEmpty()) {
            page.warn(
                    structure.root().firstMention,
                    "no .dnl file is given for " + String.join(", ", unbound)
                            + "; a design with such a leaf can be counted and pruned, but not run");
        }
    }

    private Stream<String> unbound(Part part, Set<Part> seen) {
        if (!seen.add(part) || part.model.isPresent() || part.structure != structure) {
            return Stream.empty();
        }
        if (part.isLeaf()) {
            return Stream.of(part.foreign);
        }
        // Variants that only label a part need no model.
        boolean labels = !part.aspects.isEmpty();
        return part.children().stream()
                .filter(child -> !(labels && child.isVariant && child.isLeaf()))
                .flatMap(child -> unbound(child, seen));
    }

    private void entity(Part part) {
        boolean hasBody = !part.isLeaf() || !part.sockets.isEmpty();
        if (hasBody) {
            page.gap();
        }
        List<String> parameters = part.variables.parameters(page, part.members, records);
        part.components()
                .forEach(member -> member.count()
                        .ifPresent(count -> parameters.add(count + ": int in " + multiplicities(member))));
        String head = "entity " + part.name()
                + (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")")
                + part.model.map(model -> " = " + model.name).orElse("");
        Optional.ofNullable(structure.numberings.get(part)).ifPresent(said -> page.comments(said.sentence()));
        page.blame(part.firstMention.origin);
        page.line(hasBody ? head + " {" : head);
        if (hasBody) {
            part.sockets.write(page);
            page.gap();
            part.choices
                    .values()
                    .forEach(choice -> page.line(
                            choice.sentence(),
                            "specialization " + choice.name() + " { "
                                    + choice.variants().stream().map(Part::name).collect(Collectors.joining(", "))
                                    + " }"));
            part.aspects.values().forEach(this::aspect);
            page.line("}");
            page.gap();
        }
    }

    /** MS4 Me sets no bounds, so the prunings say which numbers are wanted. */
    private String multiplicities(Decomposition.Member member) {
        List<String> numbers = prunings.stream()
                .flatMap(pruning -> pruning.multiplicities.stream())
                .filter(wish -> wish.entity().equals(member.part().foreign))
                .map(Selections.Wish::value)
                .distinct()
                .sorted(Comparator.comparing(Integer::valueOf))
                .toList();
        if (numbers.isEmpty()) {
            page.warn(
                    member.sentence(),
                    "no .pes file sets the multiplicity of '" + member.part().foreign + "', so it is 2");
        }
        return "{" + (numbers.isEmpty() ? "2" : String.join(", ", numbers)) + "}";
    }

    private void aspect(Decomposition aspect) {
        page.gap();
        page.line(aspect.sentence, "aspect " + aspect.name + " {");
        aspect.members.values().forEach(this::component);
        page.gap();
        Set<String> written = new HashSet<>();
        for (Coupling coupling : aspect.couplings) {
            Optional<String> statement = coupling.statement();
            page.comments(coupling.sentence);
            if (statement.isEmpty()) {
                page.unported(coupling.sentence, "joins ports of different types");
            }
            statement.filter(written::add).ifPresent(page::line);
        }
        page.line("}");
    }

    private void component(Decomposition.Member member) {
        String index = Optional.ofNullable(structure.numberings.get(member.part()))
                .map(said -> Draft.nameFor(said.text(2)))
                .orElse("i");
        page.line(
                member.sentence(),
                "component " + member.name()
                        + member.count()
                                .map(count -> "[" + index + " in 0..<" + count + "]")
                                .orElse("") + ": " + member.part().name());
    }
}
