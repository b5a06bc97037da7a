package org.espalier.cli;

import java.util.List;
import org.espalier.compiler.ModelCompiler;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.model.devs.Model;
import org.espalier.model.ses.Ses;
import org.espalier.runner.Failure;

/** The model that {@code --model} names, in a model base without errors. */
record RootModel(ModelBase base, Model model) {
    static RootModel find(List<SourceText> sources, String name) {
        SoundBase sound = SoundBase.of(sources);
        Model model = sound.find(Model.class, "model", name);
        if (!model.getTypeParameters().isEmpty()) {
            throw Failure.usage("'" + name + "' is generic; run a coupled model that gives it type arguments");
        }
        if (model instanceof Ses) {
            throw Failure.usage("'" + name + "' is a family of designs; run a pruning of it, or an experiment");
        }
        sound.requireSoundDesigns(List.of(model));
        return new RootModel(sound.base(), model);
    }

    CompiledModel compile(ClassLoader classPath) {
        return new SoundBase(base).blamingModel(() -> ModelCompiler.compile(base, model, classPath));
    }
}
