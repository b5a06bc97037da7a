package org.espalier.synthesis.values;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;
import org.espalier.runtime.reading.Field;
import org.espalier.runtime.reading.ValueReader;
import org.espalier.runtime.reading.ValueScanner;
import org.espalier.runtime.values.ValueMap;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;

/** Reads values from the form in which they print, as a compiled model reads its parameters. */
public final class ValueReaders {
    private ValueReaders() {}

    /** Takes any element of the model base in which the type is declared. */
    public static ValueReader<Value> of(Type type, EObject context) {
        return in -> switch (type.kind()) {
            case INT -> new Value.Whole(ValueReader.INT.read(in));
            case REAL -> new Value.Real(ValueReader.REAL.read(in));
            case BOOL -> new Value.Truth(ValueReader.BOOL.read(in));
            case TEXT -> new Value.Text(ValueReader.TEXT.read(in));
            case LIST ->
                new Value.Items(Lists.newArrayList(
                        ValueReader.listOf(of(type.argument(0), context)).read(in)));
            case SET ->
                new Value.Members(Sets.newLinkedHashSet(
                        ValueReader.setOf(of(type.argument(0), context)).read(in)));
            case MAP ->
                table(ValueReader.mapOf(of(type.argument(0), context), of(type.argument(1), context))
                        .read(in));
            case OPTIONAL ->
                ValueReader.optionalOf(of(type.argument(0), context))
                        .read(in)
                        .map(content -> Operations.convert(content, type.argument(0), type, context))
                        .orElseGet(
                                () -> new Value.Built(Types.cases(type, context).get(1), List.of()));
            default -> built(type, in, context);
        };
    }

    private static Value table(ValueMap<Value, Value> map) {
        Map<Value, Value> entries = new LinkedHashMap<>();
        map.forEach(key -> entries.put(key, map.at(key)));
        return new Value.Table(entries);
    }

    private static Value built(Type type, ValueScanner in, EObject context) {
        List<? extends Callable> forms = type.declaration() instanceof ChoiceType choice
                ? choice.getCases()
                : List.of((RecordType) type.declaration());
        Callable form =
                forms.get(in.readOneOf(forms.stream().map(Callable::getName).toArray(String[]::new)));
        List<Field<Value>> fields = form.getParameters().stream()
                .map(field -> new Field<>(field.getName(), of(Types.ofField(field, type), context)))
                .toList();
        in.fill(fields.toArray(Field<?>[]::new));
        List<Value> values = new ArrayList<>();
        Environment earlier = Environment.EMPTY;
        for (Parameter field : form.getParameters()) {
            Field<Value> read = fields.get(values.size());
            values.add(
                    read.isGiven() || field.getValue() == null
                            ? read.get()
                            : Evaluator.ofAllDesigns().certain(field.getValue(), Types.ofField(field, type), earlier));
            earlier = earlier.with(field, Iterables.getLast(values));
        }
        return new Value.Built(form, values);
    }
}
