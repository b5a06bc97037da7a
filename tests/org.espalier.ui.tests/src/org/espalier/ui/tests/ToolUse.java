package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A use of one of the Sirius tools on {@link SiriusModels}.
 *
 * @param item the id of the item that it is used on
 * @param argument the id of the item at the other end, what is typed, or the model that is chosen
 * @param expected a pattern for a place in the saved texts
 */
record ToolUse(String drawing, String tool, String item, String argument, String expected) {
    /** Each tool of each diagram. */
    static final List<ToolUse> ALL = List.of(
            new ToolUse("Shop", "Component", "", "espalier.basic.Delay", "Back\\s+component delay: Delay<int>"),
            new ToolUse("Shop", "Atomic component", "", "", "(?s)component \\w+: (Atomic\\w*).*atomic \\1"),
            new ToolUse("Shop", "Coupled component", "", "", "(?s)component \\w+: (Coupled\\w*).*coupled \\1"),
            new ToolUse("Shop", "Input", "", "", "coupled Shop \\{[^}]*input "),
            new ToolUse("Shop", "Output", "door", "", "atomic Door \\{[^}]*output [^}]*output "),
            new ToolUse("Shop", "Coupling", "door:out", "back:in", "connect door.out -> back.in"),
            new ToolUse("Shop", "Move source", "till:out -> :sold", "back:out", "connect back.out -> sold"),
            new ToolUse("Shop", "Move target", "door:out -> till:in", "back:in", "Back\\s+connect door.out -> back.in"),
            new ToolUse("Shop", "Edit", "till:in", "queue", "(?s)input queue: int.*on queue.*till\\[0].queue"),
            new ToolUse("Shop", "Edit", "door:out -> till:in", "1 < 2", "till\\[0].in when 1 < 2"),
            new ToolUse("Shop", "Delete", "till", "", "way in\\s+component back: Back\\s+}"),
            new ToolUse("Till", "Phase", "", "", "phase shut\\s+phase \\w+"),
            new ToolUse("Till", "State variable", "", "", "price = 0\\s+state \\w+"),
            new ToolUse("Till", "Input", "", "", "atomic Till \\{[^}]*input [^}]*input "),
            new ToolUse("Till", "Output", "", "", "atomic Till \\{[^}]*output [^}]*output \\w"),
            new ToolUse("Till", "External transition", "shut", "idle", "shut \\{\\s+on in\\(\\w+\\) \\{ goto idle }"),
            new ToolUse("Till", "Internal transition", "shut", "idle", "shut after 1 \\{\\s+internal \\{ goto idle }"),
            new ToolUse("Till", "Move source", "idle -> busy", "shut", "shut \\{\\s+on in\\(item\\) when item > 0"),
            new ToolUse("Till", "Move target", "busy -> idle", "shut", "internal \\{ goto shut }"),
            new ToolUse("Till", "Edit", "busy", "scanning", "goto scanning } }\\s+phase scanning"),
            new ToolUse("Till", "Delete", "shut", "", "goto idle }\\s+}\\s+}"),
            new ToolUse("Lines", "Entity", "Line.stages.stage.worker", "", "Robot, Part\\w* }"),
            new ToolUse("Lines", "Aspect", "Spare", "", "Spare \\{\\s+aspect "),
            new ToolUse("Lines", "Multi-aspect", "Spare", "", "Spare \\{\\s+aspect \\w+ \\{\\s+component \\w+\\["),
            new ToolUse("Lines", "Specialization", "Spare", "", "Spare \\{\\s+specialization "),
            new ToolUse("Lines", "Model", "Spare", "Till", "entity Spare = Till"),
            new ToolUse("Lines", "Branch", "Line.stages.stage.worker", "Spare", "Person, Robot, Spare }"),
            new ToolUse(
                    "Lines",
                    "Move source",
                    "Line.stages.stage.worker -> Line.stages.stage.worker.Robot",
                    "Line.stages",
                    "(?s)component robot: Robot.*\\{ Person }"),
            new ToolUse(
                    "Lines",
                    "Move target",
                    "Line.stages.stage.worker -> Line.stages.stage.worker.Robot",
                    "Spare",
                    "Person, Spare }"),
            new ToolUse(
                    "Lines", "Edit", "Line.stages.stage.worker.Person", "Human", "(?s)entity Human.*worker = Human"),
            new ToolUse("Lines", "Delete", "Spare", "", "entity Robot\\s+}"),
            new ToolUse("Manual", "Choose", "Line.stages.door", "", "door = present"),
            new ToolUse("Racks", "Layer", "", "", "store\\s+layer \\w+"),
            new ToolUse("Racks", "Cluster", "", "", "store\\s+cluster \\w+"),
            new ToolUse("Racks", "Processor", "rack", "", "front, head\\s+processor \\w+"),
            new ToolUse("Racks", "Controller", "", "", "store\\s+controller \\w+"),
            new ToolUse("Racks", "Memory", "rack", "", "front, head\\s+memory \\w+"),
            new ToolUse("Racks", "Network", "store", "", "network \\w+: bus joins store"),
            new ToolUse("Racks", "Link", "spine", "front", "joins head, store, front"),
            new ToolUse("Racks", "Move source", "local -> front", "spine", "(?s)bus joins head\\s.*head, store, front"),
            new ToolUse("Racks", "Move target", "spine -> head", "front", "tokenRing joins front, store"),
            new ToolUse("Racks", "Edit", "head", "boss", "(?s)controller boss.*front, boss.*boss, store"),
            new ToolUse("Racks", "Delete", "local", "", "scheduler\\s+}"));

    /** @param saved in the order of the files' names */
    void verify(Map<String, String> saved) {
        String all = String.join("", saved.values());
        assertNotEquals(SiriusModels.TEXTS, saved, toString());
        assertTrue(Pattern.compile(expected).matcher(all).find(), () -> this + " gave\n" + all);
        assertTrue(saved.values().stream().allMatch(text -> text.startsWith(SiriusModels.HEADING)), this::toString);
        assertTrue(all.contains("Door   // the only way in"), this::toString);
    }
}
