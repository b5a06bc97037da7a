package org.espalier.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.espalier.compiler.CompileException;
import org.espalier.compiler.ModelCompiler;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Model;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** The model that {@code --model} names, in a model base without errors. */
record RootModel(ModelBase base, Model model) {

    static RootModel find(List<SourceText> sources, String name) {
        ModelBase base = ModelBase.of(sources);
        String errors = base.problems().stream()
                .filter(Problem::isError)
                .map(Problem::toString)
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new Failure(ExitStatus.MODEL_ERRORS, errors, null);
        }
        Model model = named(name, base.models());
        if (!model.getTypeParameters().isEmpty()) {
            throw Failure.usage("'" + name + "' is generic; run a coupled model that gives it type arguments");
        }
        return new RootModel(base, model);
    }

    CompiledModel compile(ClassLoader classPath) {
        try {
            return ModelCompiler.compile(base, model, classPath);
        } catch (CompileException e) {
            throw new Failure(ExitStatus.MODEL_ERRORS, e.getMessage(), e);
        }
    }

    private static Model named(String name, List<Model> models) {
        List<Model> found = models.stream()
                .filter(model -> ModelBase.qualifiedName(model).equals(name))
                .toList();
        if (found.isEmpty()) {
            found = models.stream()
                    .filter(model -> model.getName().equals(name))
                    .toList();
        }
        if (found.size() > 1) {
            throw Failure.usage("'" + name + "' is ambiguous: there are "
                    + Wording.list(found.stream().map(ModelBase::qualifiedName).toList()));
        }
        if (found.isEmpty()) {
            List<String> names = models.stream().map(Model::getName).distinct().toList();
            String advice = Wording.closest(name, names)
                    .map(close -> "; did you mean '" + close + "'?")
                    .orElse(names.isEmpty() ? "" : "; the models are " + Wording.list(names));
            throw Failure.usage("there is no model '" + name + "'" + advice);
        }
        return found.get(0);
    }
}
