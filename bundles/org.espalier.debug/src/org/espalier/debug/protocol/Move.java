package org.espalier.debug.protocol;

/**
 * A step or a jump. What a unit does not need may be left out.
 *
 * @param variable a state variable of the component
 */
public record Move(Unit unit, boolean backwards, String component, String time, long event, String variable) {
    /** How far to go. */
    public enum Unit {
        STATEMENT,
        TRANSITION,
        STEP,
        INSTANT,
        /** To the next event of a component, or of one inside it. With a time, to the first from that time on. */
        COMPONENT,
        /** To the first event at a time or after it, in whichever direction that is. */
        TIME,
        /** To an event that has been reached before, in whichever direction that is. */
        EVENT,
        /** To the next change of a state variable. */
        CHANGE
    }

    public static Move by(Unit unit, boolean backwards) {
        return new Move(unit, backwards, null, null, 0, null);
    }

    public static Move toEventOf(String component, boolean backwards) {
        return new Move(Unit.COMPONENT, backwards, component, null, 0, null);
    }

    public static Move toPending(String component, String time) {
        return new Move(Unit.COMPONENT, false, component, time, 0, null);
    }

    public static Move toTime(String time) {
        return new Move(Unit.TIME, false, null, time, 0, null);
    }

    public static Move toEvent(long event) {
        return new Move(Unit.EVENT, false, null, null, event, null);
    }

    public static Move toLastChange(String component, String variable) {
        return new Move(Unit.CHANGE, true, component, null, 0, variable);
    }
}
