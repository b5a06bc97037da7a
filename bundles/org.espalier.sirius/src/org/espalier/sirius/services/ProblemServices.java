package org.espalier.sirius.services;

import java.util.stream.Collectors;
import org.espalier.lang.base.Problem;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.resource.Shown;

/** The language's checks, for the validation rules. */
public final class ProblemServices {
    public boolean hasNoErrors(Handle handle) {
        return errors(handle).isEmpty();
    }

    public boolean hasNoWarnings(Handle handle) {
        return warnings(handle).isEmpty();
    }

    public String errors(Handle handle) {
        return messages(handle, Problem.Severity.ERROR);
    }

    public String warnings(Handle handle) {
        return messages(handle, Problem.Severity.WARNING);
    }

    private static String messages(Handle handle, Problem.Severity severity) {
        return Shown.of(handle).stream()
                .flatMap(shown -> shown.problems().stream())
                .filter(problem -> problem.severity() == severity)
                .map(problem -> problem.message() + " (line " + problem.line() + ")")
                .collect(Collectors.joining("; "));
    }
}
