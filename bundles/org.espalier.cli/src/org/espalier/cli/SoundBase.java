package org.espalier.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.compiler.CompileException;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Wording;
import org.espalier.model.expressions.Declaration;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.synthesis.DesignChecks;
import org.espalier.synthesis.SynthesisException;

/** A model base without errors, from which a command takes the declarations that it names. */
record SoundBase(ModelBase base) {
    static SoundBase of(List<SourceText> sources) {
        ModelBase base = ModelBase.of(sources);
        refuse(base.problems());
        return new SoundBase(base);
    }

    <T extends Declaration> List<T> all(Class<T> kind) {
        return base.sources().stream()
                .flatMap(source -> base.file(source).stream())
                .flatMap(file -> EcoreUtil2.typeSelect(file.getDeclarations(), kind).stream())
                .toList();
    }

    /** By its full name, or by its simple name where that is unique. The noun is for messages. */
    <T extends Declaration> T find(Class<T> kind, String noun, String name) {
        List<T> all = all(kind);
        List<T> found = all.stream()
                .filter(each -> ModelBase.qualifiedName(each).equals(name))
                .toList();
        if (found.isEmpty()) {
            found = all.stream().filter(each -> each.getName().equals(name)).toList();
        }
        if (found.size() > 1) {
            throw Failure.usage("'" + name + "' is ambiguous: there are "
                    + Wording.list(found.stream().map(ModelBase::qualifiedName).toList()));
        }
        if (found.isEmpty()) {
            List<String> names =
                    all.stream().map(Declaration::getName).distinct().toList();
            String advice = Wording.closest(name, names)
                    .map(close -> "; did you mean '" + close + "'?")
                    .orElse(names.isEmpty() ? "" : "; the " + noun + "s are " + Wording.list(names));
            throw Failure.usage("there is no " + noun + " '" + name + "'" + advice);
        }
        return found.get(0);
    }

    /** Refuses conflicts and the like in the structures and prunings that some declarations use. */
    void requireSoundDesigns(List<? extends Declaration> users) {
        refuse(DesignChecks.errorsBelow(base, users));
    }

    /** Does work in which the solver or the compiler may find errors in the model. */
    <T> T blamingModel(Supplier<T> work) {
        try {
            return work.get();
        } catch (SynthesisException e) {
            throw failure(e);
        } catch (CompileException e) {
            throw new Failure(ExitStatus.MODEL_ERRORS, e.getMessage(), e);
        }
    }

    Failure failure(SynthesisException error) {
        return new Failure(ExitStatus.MODEL_ERRORS, error.toProblem(base).toString(), error);
    }

    private static void refuse(List<Problem> problems) {
        String errors = problems.stream()
                .filter(Problem::isError)
                .map(Problem::toString)
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new Failure(ExitStatus.MODEL_ERRORS, errors, null);
        }
    }
}
