package org.espalier.cluster.hosts;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Import;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.NamedImport;
import org.espalier.model.devs.PackageImport;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.synthesis.Sources;

/**
 * As much of a model base as a coordinator needs. A model is cut down to its parameters and ports, unless it is wanted
 * whole. The types, constants and functions that these name are copied, and all else is left out.
 */
public final class Excerpt {
    private final ModelBase base;
    private final Set<Declaration> whole;
    private final Set<Declaration> kept = new HashSet<>();

    public Excerpt(ModelBase base, List<Model> outlined, List<Model> whole) {
        this.base = base;
        this.whole = Set.copyOf(whole);
        Deque<Declaration> pending = new ArrayDeque<>(outlined);
        pending.addAll(whole);
        while (!pending.isEmpty()) {
            Declaration next = pending.remove();
            if (kept.add(next)) {
                namedBy(next).forEach(pending::add);
            }
        }
    }

    /** What is kept of the base's own declarations, in their order. */
    public List<Declaration> declarations() {
        return base.sources().stream()
                .flatMap(source -> base.file(source).orElseThrow().getDeclarations().stream())
                .filter(kept::contains)
                .toList();
    }

    /** Designs and architectures hold structure, not behaviour, and are never cut down. */
    public boolean isOutlined(Declaration declaration) {
        return declaration instanceof Model
                && !whole.contains(declaration)
                && !(declaration instanceof Ses
                        || declaration instanceof Pruning
                        || declaration instanceof Architecture);
    }

    /** The text for each source that has something left, by a file name like the source's. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        for (SourceText source : base.sources()) {
            DevsFile file = base.file(source).orElseThrow();
            List<Declaration> own =
                    file.getDeclarations().stream().filter(kept::contains).toList();
            String name = Path.of(source.name()).getFileName().toString();
            while (files.containsKey(name)) {
                name = "other-" + name;
            }
            if (!own.isEmpty()) {
                String text = textOf(file, own);
                files.put(name, DevsFormatting.format(text).orElse(text));
            }
        }
        return files;
    }

    private Stream<Declaration> namedBy(Declaration declaration) {
        Stream<? extends EObject> parts = isOutlined(declaration) && declaration instanceof Model model
                ? Stream.concat(
                        model.getParameters().stream(),
                        Interfaces.of(model).keySet().stream().flatMap(port -> Stream.ofNullable(port.getType())))
                : Stream.of(declaration);
        return parts.flatMap(part -> Ancestors.within(part, EObject.class).stream())
                .flatMap(element -> element.eCrossReferences().stream())
                .flatMap(target -> topOf(target).stream());
    }

    private static Optional<Declaration> topOf(EObject element) {
        EObject top = element;
        while (top.eContainer() != null && !(top.eContainer() instanceof DevsFile)) {
            top = top.eContainer();
        }
        return top instanceof Declaration declaration ? Optional.of(declaration) : Optional.empty();
    }

    private String textOf(DevsFile file, List<Declaration> own) {
        Set<Declaration> named = own.stream().flatMap(this::namedBy).collect(Collectors.toSet());
        List<String> parts = new ArrayList<>();
        if (file.getPackageName() != null) {
            parts.add("package " + file.getPackageName());
        }
        parts.add(joined(
                file.getImports().stream().filter(each -> brings(each, named)).toList(), "", "\n", ""));
        own.forEach(
                declaration -> parts.add(isOutlined(declaration) ? outline((Model) declaration) : source(declaration)));
        parts.removeIf(String::isEmpty);
        return String.join("\n\n", parts) + "\n";
    }

    private static boolean brings(Import line, Set<Declaration> named) {
        return line instanceof NamedImport single
                ? named.contains(single.getDeclaration())
                : named.stream()
                        .anyMatch(declaration -> ModelBase.qualifiedName(declaration)
                                .equals(((PackageImport) line).getPackageName() + "." + declaration.getName()));
    }

    /** Left on the coordinator by mistake, a model without phases would silently do nothing. */
    private static String outline(Model model) {
        return "atomic " + model.getName() + joined(model.getTypeParameters(), "<", ", ", ">")
                + joined(model.getParameters(), "(", ", ", ")") + " {\n"
                + Interfaces.of(model).keySet().stream().map(Excerpt::outline).collect(Collectors.joining())
                + "\nstart { assert false, \"this is an outline, which must be placed on a host\" }\n}";
    }

    private static String outline(Port port) {
        Type carried = Types.carriedBy(port);
        String type = port.getType() == null ? carried.toString() : Sources.textOf(port.getType());
        return (port.isOptional() ? "optional " : "") + port.getDirection().getLiteral() + " " + port.getName()
                + (carried.equals(Type.SIGNAL) ? "" : ": " + type) + "\n";
    }

    private static String joined(Collection<? extends EObject> elements, String open, String separator, String close) {
        return elements.isEmpty()
                ? ""
                : elements.stream().map(Sources::textOf).collect(Collectors.joining(separator, open, close));
    }

    private static String source(Declaration declaration) {
        return NodeModelUtils.findActualNodeFor(declaration).getText().strip();
    }
}
