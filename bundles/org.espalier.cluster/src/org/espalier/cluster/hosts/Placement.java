package org.espalier.cluster.hosts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.espalier.cluster.settings.Entry;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.trace.TraceFilter;

/** Says which components run on which host, by lines such as {@code north = rover[0], terrain}. */
public final class Placement {
    /** What a host may be called. */
    public static final String HOST_NAME = "[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]*";

    private static final String PATH = "[\\p{L}\\p{M}\\p{N}_.*]+(\\[[-\\d*, ]+][\\p{L}\\p{M}\\p{N}_.*]*)*";

    private final List<Rule> rules = new ArrayList<>();

    /** One path of a line. It takes in all that is inside it. */
    record Rule(Entry entry, String path, Pattern pattern) {
        String host() {
            return entry.name();
        }
    }

    private Placement() {}

    public static Placement read(Path file) {
        Placement placement = new Placement();
        for (Entry entry : Entry.allIn(file)) {
            if (!entry.name().matches(HOST_NAME)) {
                throw entry.mistake("'" + entry.name() + "' is not the name of a host");
            }
            for (String path : entry.items()) {
                if (!path.matches(PATH)) {
                    throw entry.mistake("'" + path + "' is not a path such as rover[0].pilot; commas set paths apart");
                }
                placement.rules.add(new Rule(entry, path, Pattern.compile(TraceFilter.glob(path))));
            }
        }
        if (placement.rules.isEmpty()) {
            throw new Failure(
                    ExitStatus.WRONG_USAGE, file + ":1: error: there is no line such as 'HOST = COMPONENT'", null);
        }
        return placement;
    }

    List<Rule> rules() {
        return rules;
    }

    Set<String> hosts() {
        return new LinkedHashSet<>(rules.stream().map(Rule::host).toList());
    }

    /** The first that fits a path below the root. */
    Optional<Rule> ruleFor(String path) {
        String plain = path.replace(" ", "");
        return rules.stream()
                .filter(rule -> rule.pattern().matcher(plain).matches())
                .findFirst();
    }
}
