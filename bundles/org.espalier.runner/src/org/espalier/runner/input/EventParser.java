package org.espalier.runner.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.espalier.engine.Context;
import org.espalier.engine.MessageType;
import org.espalier.engine.ModelException;
import org.espalier.engine.Resolution;
import org.espalier.runner.output.FormulaGuard;
import org.espalier.runtime.ModelFactory.Input;
import org.espalier.runtime.reading.BadValueException;
import org.espalier.runtime.values.CopyOnWrite;

/** Makes an event of the three cells of a row. */
public final class EventParser {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*[+-]?\\d+,\\d+([eE][+-]?\\d+)?\\s*");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("\\s*[+-]?[1-9]\\d{0,2}\\.\\d{3}\\s*");

    private final Map<String, Input<?>> inputs = new LinkedHashMap<>();
    private final Resolution resolution;
    private final Context context;

    public EventParser(List<Input<?>> inputs, Resolution resolution, Context context) {
        inputs.forEach(input -> this.inputs.put(input.port().name(), input));
        this.resolution = resolution;
        this.context = context;
    }

    /**
     * Throws a {@link BadValueException} that names the cell that is wrong.
     *
     * @param decimalCommas whether the row comes from a spreadsheet that writes 0,5 for a half
     */
    public InputEvent<?> parse(String time, String port, String value, boolean decimalCommas) {
        long tick = Times.ticks(decimalCommas ? withDecimalPoint(time) : time, resolution);
        if (tick == Resolution.NEVER) {
            throw new BadValueException("the time " + time + " is beyond the clock; use a coarser --resolution");
        }
        Input<?> input = inputs.get(port.strip());
        if (input == null) {
            throw new BadValueException("the model has no input '" + port + "'"
                    + (inputs.isEmpty() ? "" : "; it has " + String.join(", ", inputs.keySet())));
        }
        boolean numeric =
                input.port().type() == MessageType.REAL || input.port().type() == MessageType.INT;
        return event(tick, input, decimalCommas && numeric ? withDecimalPoint(value) : FormulaGuard.remove(value));
    }

    private <T> InputEvent<T> event(long tick, Input<T> input, String value) {
        try {
            return new InputEvent<>(
                    tick, input.port(), CopyOnWrite.share(input.reader().parse(value, context)));
        } catch (BadValueException | ModelException e) {
            throw new BadValueException("the value for '" + input.port() + "' is wrong: " + e.getMessage());
        }
    }

    private static String withDecimalPoint(String number) {
        if (MAYBE_THOUSANDS.matcher(number).matches()) {
            throw new BadValueException("'" + number.strip() + "' is ambiguous in a file with semicolons; "
                    + "write it with a decimal comma, or without the separator of thousands");
        }
        return DECIMAL_COMMA.matcher(number).matches() ? number.replace(',', '.') : number;
    }
}
