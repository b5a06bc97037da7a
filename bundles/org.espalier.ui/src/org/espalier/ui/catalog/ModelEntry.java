package org.espalier.ui.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.launching.Launchable.Setting;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.names.Description;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Entities;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.fuzzy.LinguisticVariable;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;

/**
 * What the model base tells of a model. Types and defaults are as they are written.
 *
 * @param file none for a model of the library
 */
public record ModelEntry(
        Kind kind,
        String packageName,
        String name,
        List<String> typeParameters,
        List<Setting> parameters,
        List<PortEntry> ports,
        String documentation,
        Optional<IFile> file,
        Symbol symbol) {

    public enum Kind {
        ATOMIC,
        COUPLED,
        SES,
        PRUNING;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A port without a type carries signals. */
    public record PortEntry(Direction direction, String name, Optional<String> type, String documentation) {}

    public static List<ModelEntry> in(ModelBase base, SourceText source, Optional<IFile> file) {
        ParsedText parsed = ParsedText.of(base, source);
        return parsed.declarations(Model.class).stream()
                .map(model -> new ModelEntry(
                        kindOf(model),
                        parsed.packageName(),
                        model.getName(),
                        model.getTypeParameters().stream()
                                .map(TypeParameter::getName)
                                .filter(Objects::nonNull)
                                .toList(),
                        Setting.of(model),
                        portsOf(model).stream()
                                .filter(port -> port.getName() != null)
                                .map(ModelEntry::entryOf)
                                .toList(),
                        documentationOf(model),
                        file,
                        Symbol.of(base, model)))
                .toList();
    }

    public String qualifiedName() {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }

    public List<PortEntry> ports(Direction direction) {
        return ports.stream().filter(port -> port.direction() == direction).toList();
    }

    public List<Setting> requiredParameters() {
        return parameters.stream()
                .filter(parameter -> parameter.defaultValue().isEmpty())
                .toList();
    }

    /** Whether it can be a component. A structure must be pruned first. */
    public boolean isInstantiable() {
        return kind != Kind.SES;
    }

    /** Whether each word occurs in its name, documentation, parameters or ports, in any case. */
    public boolean matches(String words) {
        String text = Stream.of(
                        Stream.of(kind.keyword(), qualifiedName(), documentation),
                        parameters.stream().map(parameter -> parameter.name() + " " + parameter.type()),
                        ports.stream()
                                .map(port -> port.name() + " " + port.type().orElse("") + " " + port.documentation()))
                .flatMap(part -> part)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }

    private static Kind kindOf(Model model) {
        if (model instanceof Ses) {
            return Kind.SES;
        }
        return model instanceof Pruning ? Kind.PRUNING : model instanceof AtomicModel ? Kind.ATOMIC : Kind.COUPLED;
    }

    /** A structure and its prunings have those of the root entity. */
    private static List<Port> portsOf(Model model) {
        return Entities.behind(model).<List<Port>>map(Model::getPorts).orElse(Architectures.portsOf(model));
    }

    private static PortEntry entryOf(Port port) {
        return new PortEntry(
                port.getDirection(),
                port.getName(),
                port instanceof LinguisticVariable ? Optional.of("real") : ParsedText.textOf(port.getType()),
                documentationOf(port));
    }

    private static String documentationOf(NamedElement element) {
        return Description.of(element).documentation().replaceAll("\\s+", " ");
    }
}
