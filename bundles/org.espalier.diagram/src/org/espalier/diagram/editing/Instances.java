package org.espalier.diagram.editing;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.ItemId;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.ide.names.Reference;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Model;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Ses;

/** Writes the use of a model, with its import and with values to begin with for what it requires. */
final class Instances {
    private Instances() {}

    /** By its full name, or by its own where the diagram's package has it or no other has. */
    static Model modelNamed(Content content, String name) {
        EObject here = content.elementOf(ItemId.ROOT);
        DeclarationIndex index = DeclarationIndex.of(here);
        index.loadLibrary();
        List<Model> models =
                EcoreUtil2.typeSelect(index.anywhere(name.substring(name.lastIndexOf('.') + 1)), Model.class);
        return models.stream()
                .filter(model -> ModelBase.qualifiedName(model).equals(name))
                .findFirst()
                .or(() -> models.stream()
                        .filter(model -> !name.contains(".")
                                && (models.size() == 1 || packageOf(model).equals(packageOf(here))))
                        .findFirst())
                .orElseThrow(() -> new Refusal("This project sees no model '" + name + "'."));
    }

    /** Such as {@code Delay<int>(time = 1)}. */
    static String of(Model model, EObject user, Rewrite rewrite) {
        SourceText source = rewrite.base().sourceOf(user);
        Reference reference =
                Reference.to(packageOf(model), model.getName(), source.text(), ParsedText.of(rewrite.base(), source));
        reference.importing().ifPresent(edit -> rewrite.add(user, edit));
        List<String> arguments = Arguments.parametersOf(model).stream()
                .filter(Arguments::isRequired)
                .flatMap(
                        parameter -> startingValue(Typing.of(parameter).typeOf(parameter))
                                .map(value -> parameter.getName() + " = " + value)
                                .stream())
                .toList();
        return reference.name()
                + listed("<", Collections.nCopies(model.getTypeParameters().size(), "int"), ">")
                + listed("(", arguments, ")");
    }

    static void addComponent(Model model, Composition body, Rewrite rewrite) {
        if (model == body) {
            throw new Refusal("A model cannot be a component of itself.");
        }
        if (model instanceof Ses && !(body instanceof Aspect)) {
            throw new Refusal(Wording.quoted(model) + " is a family of designs; use a pruning of it.");
        }
        new Members(rewrite)
                .add(
                        body,
                        Component.class,
                        "component " + FreeNames.forComponent(body, model.getName()) + ": " + of(model, body, rewrite));
    }

    /** Where there is none, the checker says which argument is missing. */
    private static Optional<String> startingValue(Type type) {
        return switch (type.kind()) {
            case INT, REAL, PARAMETER -> Optional.of("1");
            case BOOL -> Optional.of("false");
            case TEXT -> Optional.of("\"\"");
            case LIST -> Optional.of("[]");
            case SET, MAP -> Optional.of("{}");
            default -> Optional.empty();
        };
    }

    private static String listed(String open, List<String> items, String close) {
        return items.isEmpty() ? "" : open + String.join(", ", items) + close;
    }

    private static String packageOf(EObject element) {
        return Objects.requireNonNullElse(
                Ancestors.nearest(element, DevsFile.class).orElseThrow().getPackageName(), "");
    }
}
