package org.espalier.cli;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Model;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.synthesis.DesignSpace;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.plain.PlainModels;
import org.espalier.synthesis.values.Value;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "prune",
        sortOptions = false,
        description = "Counts, lists or samples the designs of a structure. Without a flag, it shows the open choices.")
final class PruneCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SourcePaths paths;

    @Option(names = "--ses", paramLabel = "NAME", description = "The system entity structure.")
    String sesName;

    @Option(names = "--pruning", paramLabel = "NAME", description = "Starts from this pruning of it.")
    String pruningName;

    @ArgGroup
    Action action = new Action();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the sample (default: 0).")
    long seed;

    static final class Action {
        @Option(names = "--count", description = "Prints the exact number of designs.")
        boolean count;

        @Option(names = "--list", description = "Prints each design on a line, as the body of a pruning.")
        boolean list;

        @Option(names = "--sample", paramLabel = "N", description = "Prints N different designs, drawn uniformly.")
        Long sample;

        @Option(names = "--coupled", description = "Prints a complete pruning as plain coupled models.")
        boolean coupled;
    }

    PruneCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        validate();
        SoundBase sound = SoundBase.of(paths.read());
        try {
            DesignSpace space = DesignSpace.of(family(sound));
            boolean isEmpty = space.count().signum() == 0;
            if (action.count || !isEmpty) {
                print(space);
            }
            if (isEmpty) {
                throw space.explainEmptiness(sound.base());
            }
            return ExitStatus.SUCCESS;
        } catch (SynthesisException e) {
            throw sound.failure(e);
        }
    }

    private void validate() {
        if (sesName == null && pruningName == null) {
            throw Failure.usage("name a structure with --ses, or a pruning with --pruning");
        }
        if (action.coupled && pruningName == null) {
            throw Failure.usage("--coupled needs --pruning NAME");
        }
        if (action.sample != null && action.sample < 0) {
            throw Failure.usage("--sample needs a number that is not negative");
        }
    }

    private Model family(SoundBase sound) {
        Optional<Ses> ses = Optional.ofNullable(sesName).map(name -> sound.find(Ses.class, "structure", name));
        if (pruningName == null) {
            return ses.orElseThrow();
        }
        Pruning pruning = sound.find(Pruning.class, "pruning", pruningName);
        Model origin = Entities.refined(pruning).get(0).getBase();
        if (ses.isPresent() && ses.get() != origin) {
            throw Failure.usage(Wording.quoted(pruning) + " is a pruning of " + Wording.quoted(origin) + ", not of '"
                    + sesName + "'");
        }
        return pruning;
    }

    private void print(DesignSpace space) {
        if (action.count) {
            console.print(Stream.of(space.count().toString()));
        } else if (action.coupled) {
            console.print(PlainModels.write(space).lines());
        } else if (action.list || action.sample != null) {
            console.print((action.list ? space.list() : space.sample(action.sample, seed))
                    .map(design -> space.choicesOf(design).entrySet().stream()
                            .map(choice ->
                                    choice.getKey() + " = " + choice.getValue().source())
                            .collect(Collectors.joining("; "))));
        } else {
            console.print(overview(space));
        }
    }

    private static Stream<String> overview(DesignSpace space) {
        Map<String, Set<Value>> left = space.optionsByPath();
        long open = space.openChoices().size();
        return Stream.concat(
                Stream.of("designs: " + space.count(), "open choices: " + open),
                left.entrySet().stream().map(choice -> {
                    String options =
                            choice.getValue().stream().map(Value::source).collect(Collectors.joining(", "));
                    return "  " + choice.getKey()
                            + (choice.getValue().size() == 1 ? " = " + options : " in {" + options + "}");
                }));
    }
}
