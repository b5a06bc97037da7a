package org.espalier.debug.travel;

import java.util.List;
import org.espalier.debug.breakpoints.Breakpoints;

/** Why a run stands where it does. */
public record Stop(Reason reason, String description, List<Breakpoints.Entry> breakpoints) {
    /** What has ended a move. */
    public enum Reason {
        ENTRY,
        STEP,
        JUMP,
        PAUSE,
        BREAKPOINT,
        FAILURE,
        END
    }

    static Stop of(Reason reason, String description) {
        return new Stop(reason, description, List.of());
    }
}
