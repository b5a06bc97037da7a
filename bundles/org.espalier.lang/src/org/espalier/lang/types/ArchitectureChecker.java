package org.espalier.lang.types;

import java.util.Optional;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.Placement;
import org.espalier.model.expressions.ChoiceType;

/** Checks the types of an architecture's counts, designs and strategy. */
record ArchitectureChecker(ExpressionChecker checker) {

    void check(Architecture architecture) {
        for (Hardware part : Ancestors.within(architecture, Hardware.class)) {
            checker.requireIfGiven(part.getCount(), Type.INT, "a count");
            if (part instanceof Device device) {
                checker.requireIfGiven(device.getDesign(), typeOf(Architectures.designsOf(device)), "the design");
            }
        }
        for (Placement placement : architecture.getPlacements()) {
            checker.requireIfGiven(
                    placement.getStrategy(), typeOf(Architectures.strategies(placement)), "the strategy");
        }
    }

    private static Type typeOf(Optional<ChoiceType> choice) {
        return choice.map(Types::declaredBy).orElse(Type.INVALID);
    }
}
