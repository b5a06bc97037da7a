package org.espalier.lang.ide.names;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.documentation.IEObjectDocumentationProvider;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.unfinished.Mending;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Components;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Variable;

/**
 * What a hover says of an element. All of it is plain text.
 *
 * @param home the package or the element that declares it; empty if there is none
 * @param members the ports of a model or a component, or the cases of a type
 */
public record Description(String header, String home, List<String> members, String documentation) {
    /** Describes the name at an offset, with the type that is inferred for it. */
    public static Optional<Description> at(ModelBase base, SourceText source, int offset) {
        return Mending.ask(
                base,
                source,
                mended -> Mention.at(base, mended, offset)
                        .flatMap(Mention::element)
                        .map(Description::ofLinked));
    }

    /** Describes an element from its text alone, as its file's links may be outdated. */
    public static Description of(NamedElement element) {
        return new Description(Headers.of(element), homeOf(element), membersOf(element), documentationOf(element));
    }

    /** What follows a variable's name, with its type even where that is not written. */
    public static String typedAfterName(NamedElement element) {
        String written = Headers.afterName(element);
        if (element instanceof Variable variable && variable.getType() == null) {
            Type type = Typing.of(variable).typeOf(variable);
            return type.isUnknown() ? written : ": " + type + written;
        }
        return written;
    }

    private static Description ofLinked(NamedElement element) {
        Description own = of(element);
        if (element instanceof Component component && component.getModel() != null) {
            Description model =
                    Components.modelOf(component).map(Description::ofLinked).orElse(own);
            return new Description(
                    own.header,
                    own.home,
                    model.members,
                    own.documentation.isEmpty() ? model.documentation : own.documentation);
        }
        if (element instanceof Model model) {
            // A structure and an entity have ports that are declared elsewhere.
            List<String> ports =
                    Interfaces.of(model).keySet().stream().map(Headers::of).toList();
            return new Description(own.header, own.home, ports, own.documentation);
        }
        String written = Headers.afterName(element);
        String header = element instanceof Variable && own.header.endsWith(written)
                ? own.header.substring(0, own.header.length() - written.length()) + typedAfterName(element)
                : own.header;
        return new Description(header, own.home, own.members, own.documentation);
    }

    private static String homeOf(NamedElement element) {
        if (element.eContainer() instanceof DevsFile file) {
            return Objects.requireNonNullElse(file.getPackageName(), "");
        }
        return Ancestors.nearest(element.eContainer(), Declaration.class)
                .map(Declaration::getName)
                .orElse("");
    }

    private static List<String> membersOf(NamedElement element) {
        List<? extends NamedElement> members = List.of();
        if (element instanceof Model model) {
            members = Architectures.portsOf(model);
        } else if (element instanceof ChoiceType choice) {
            members = choice.getCases();
        }
        return members.stream().map(Headers::of).toList();
    }

    private static String documentationOf(NamedElement element) {
        String text = DevsStandaloneSetup.injector()
                .getInstance(IEObjectDocumentationProvider.class)
                .getDocumentation(element);
        return text == null ? "" : text.replace("\r", "").strip();
    }
}
