package org.espalier.diagram.editing;

import java.util.List;

/**
 * Something about an item that can be changed, as it is written in the text.
 *
 * @param value empty where it was left out
 * @param options the only values that it can have; none if any text of the right form will do
 */
public record Property(Key key, String value, List<String> options) {
    /** Which property it is, in the order in which they are shown. */
    public enum Key {
        NAME("Name", "References to it follow."),
        COMPONENT("Component", "Its name in the aspect. References to it follow."),
        CHOSEN("Chosen", "Whether the pruning picks it, for all copies."),
        MODEL("Model", "A model with its arguments, such as Server(speed = 2)."),
        MODEL_NAME("Model's name", "Renames the model itself, wherever it is used."),
        COPIES("Copies", "Such as i in 0..<4, or a count for hardware. Empty for one."),
        OPTIONAL("Optional", "Whether it may be left out."),
        PARAMETERS("Parameters", "Such as speed: real = 1, size: int."),
        TYPE("Type", "Such as int or List<Job>. A port without a type carries signals."),
        VALUE("Value", "What a state variable begins with, or what a coupling delivers."),
        SOURCE_INDEX("Source index", "The member that sends, or * for all."),
        TARGET_INDEX("Target index", "The member that receives, or * for all."),
        PORT("Input", "The port whose messages set the transition off."),
        MESSAGE("Message", "A name for the message, to use in the guard, the value or the action."),
        GUARD("Guard", "A condition. Empty for always."),
        VIA("Via", "A neighbourhood within one family, such as moore."),
        AFTER("After", "The time advance. Without one, a phase is passive."),
        OUTPUT("Output", "What runs when the time is up, such as send out(job)."),
        ACTION("Action", "The statements of the transition, such as count += 1."),
        DESIGN("Design", "Such as general(speed = 2) or hypercube(latency = 1)."),
        WITHIN("Within", "The layer or cluster that it is in."),
        LIGHT("Light objects", "Where they are placed, such as front by leastLoaded."),
        HEAVY("Heavy objects", "Where they are placed.");

        private final String label;
        private final String help;

        Key(String label, String help) {
            this.label = label;
            this.help = help;
        }

        public String label() {
            return label;
        }

        public String help() {
            return help;
        }

        /** Whether it renames something. */
        public boolean isName() {
            return this == NAME || this == COMPONENT || this == MODEL_NAME;
        }

        /** Whether its value is statements, which may take several lines. */
        public boolean isCode() {
            return this == OUTPUT || this == ACTION;
        }
    }
}
