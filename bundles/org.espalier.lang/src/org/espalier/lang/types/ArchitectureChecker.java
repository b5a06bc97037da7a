package org.espalier.lang.types;

import java.util.Optional;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.Placement;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Expression;

/** Checks the types of an architecture's counts, designs and strategy. */
record ArchitectureChecker(ExpressionChecker checker) {

    void check(Architecture architecture) {
        for (Hardware part : Ancestors.within(architecture, Hardware.class)) {
            require(part.getCount(), Type.INT, "a count");
            if (part instanceof Device device) {
                require(device.getDesign(), typeOf(Architectures.designsOf(device)), "the design");
            }
        }
        for (Placement placement : architecture.getPlacements()) {
            require(placement.getStrategy(), typeOf(Architectures.strategies(placement)), "the strategy");
        }
    }

    private void require(Expression expression, Type wanted, String role) {
        if (expression != null) {
            checker.require(expression, wanted, role);
        }
    }

    private static Type typeOf(Optional<ChoiceType> choice) {
        return choice.map(Types::declaredBy).orElse(Type.INVALID);
    }
}
