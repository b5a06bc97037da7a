package org.espalier.lang.ide.launching;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;

/**
 * A model that a run can start from, which is any that is not generic.
 *
 * @param root whether no other model of its file has it as a component
 */
public record RunnableModel(String name, String qualifiedName, List<Setting> settings, boolean root) {

    /** A parameter, with its type and default as they are written. */
    public record Setting(String name, String type, Optional<String> defaultValue) {}

    /** The runnable models of one file, roots first. */
    public static List<RunnableModel> in(ModelBase base, SourceText source) {
        List<Model> models = base.models(source);
        Set<NamedElement> parts = partsOf(models);
        return models.stream()
                .filter(model ->
                        model.getName() != null && model.getTypeParameters().isEmpty())
                .map(model -> new RunnableModel(
                        model.getName(), ModelBase.qualifiedName(model), settingsOf(model), !parts.contains(model)))
                .sorted(Comparator.comparing(model -> !model.root()))
                .toList();
    }

    /** The first parameter that has no default and is not among those given. */
    public Optional<String> unsetParameter(Set<String> given) {
        return settings.stream()
                .filter(setting -> setting.defaultValue().isEmpty() && !given.contains(setting.name()))
                .map(Setting::name)
                .findFirst();
    }

    private static Set<NamedElement> partsOf(List<Model> models) {
        Set<NamedElement> parts = new HashSet<>();
        for (Model model : models) {
            for (Component component : EcoreUtil2.getAllContentsOfType(model, Component.class)) {
                // A model that contains itself can still be the root.
                if (component.getModel() != null && component.getModel().getTarget() != model) {
                    parts.add(component.getModel().getTarget());
                }
            }
        }
        return parts;
    }

    private static List<Setting> settingsOf(Model model) {
        return model.getParameters().stream()
                .filter(parameter -> parameter.getName() != null)
                .map(RunnableModel::settingOf)
                .toList();
    }

    private static Setting settingOf(Parameter parameter) {
        return new Setting(parameter.getName(), textOf(parameter.getType()).orElse(""), textOf(parameter.getValue()));
    }

    private static Optional<String> textOf(EObject element) {
        return Optional.ofNullable(NodeModelUtils.findActualNodeFor(element)).map(NodeModelUtils::getTokenText);
    }
}
