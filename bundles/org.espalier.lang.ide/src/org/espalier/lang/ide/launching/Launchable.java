package org.espalier.lang.ide.launching;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Studies;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;

/**
 * A declaration that can be launched.
 *
 * @param root whether no other model of its file has it as a part, or refines it
 * @param region where a caret means this declaration: all of a root, and only the name of a part, so that running while
 *     editing a part runs the whole
 */
public record Launchable(
        Kind kind, String name, String qualifiedName, List<Setting> settings, boolean root, Range region) {

    public enum Kind {
        MODEL,
        EXPERIMENT,
        TEST
    }

    /** A parameter, with its type and default as they are written. */
    public record Setting(String name, String type, Optional<String> defaultValue) {

        public static List<Setting> of(Declaration declaration) {
            List<Parameter> parameters =
                    declaration instanceof Callable callable ? Arguments.parametersOf(callable) : List.of();
            return parameters.stream()
                    .filter(parameter -> !isSetByClause(parameter, declaration))
                    .filter(parameter -> parameter.getName() != null)
                    .map(parameter -> new Setting(
                            parameter.getName(),
                            ParsedText.textOf(parameter.getType()).orElse(""),
                            ParsedText.textOf(parameter.getValue())))
                    .toList();
        }

        private static boolean isSetByClause(Parameter parameter, Declaration owner) {
            return owner instanceof Experiment experiment
                    && Studies.settingsOf(experiment).stream()
                            .flatMap(path -> path.getSteps().stream())
                            .anyMatch(step -> step.getTarget() == parameter);
        }
    }

    /** What can be launched in one file, roots first. */
    public static List<Launchable> in(ModelBase base, SourceText source) {
        List<Declaration> declarations = ParsedText.of(base, source).declarations(Declaration.class);
        Set<EObject> parts =
                base.models(source).stream().flatMap(Launchable::partsOf).collect(Collectors.toSet());
        return declarations.stream()
                .flatMap(declaration -> kindOf(declaration).map(kind -> of(kind, declaration, parts)).stream())
                .sorted(Comparator.comparing(launchable -> !launchable.root()))
                .toList();
    }

    /** Whether this is its name, with or without the package. */
    public boolean isCalled(String wanted) {
        return name.equals(wanted) || qualifiedName.equals(wanted);
    }

    public boolean isAt(int caret) {
        return region.touches(caret);
    }

    /** The first parameter that has no default and is not among those given. */
    public Optional<String> unsetParameter(Set<String> given) {
        return settings.stream()
                .filter(setting -> setting.defaultValue().isEmpty() && !given.contains(setting.name()))
                .map(Setting::name)
                .findFirst();
    }

    private static Launchable of(Kind kind, Declaration declaration, Set<EObject> parts) {
        boolean root = !parts.contains(declaration);
        return new Launchable(
                kind,
                declaration.getName(),
                ModelBase.qualifiedName(declaration),
                Setting.of(declaration),
                root,
                root ? ParsedText.rangeOf(declaration) : Mention.declaring(declaration));
    }

    private static Optional<Kind> kindOf(Declaration declaration) {
        if (declaration instanceof Model model) {
            return model instanceof Ses || !model.getTypeParameters().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Kind.MODEL);
        }
        if (declaration instanceof Experiment) {
            return Optional.of(Kind.EXPERIMENT);
        }
        return declaration instanceof ModelTest ? Optional.of(Kind.TEST) : Optional.empty();
    }

    private static Stream<EObject> partsOf(Model whole) {
        Stream<EObject> parts = whole instanceof Pruning pruning
                ? Stream.ofNullable(pruning.getBase())
                : EcoreUtil2.getAllContentsOfType(whole, Instantiation.class).stream()
                        .map(Instantiation::getTarget);
        // A model that contains itself can still be the root.
        return parts.filter(part -> part != whole);
    }
}
