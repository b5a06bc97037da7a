package org.espalier.debug.snapshots;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import org.espalier.engine.MessageType;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;
import org.espalier.engine.Resolution;
import org.espalier.engine.SimulationOptions;
import org.espalier.runtime.designs.Choices;
import org.espalier.runtime.values.Composite;
import org.espalier.runtime.values.CopyOnWrite;

/** How a snapshot treats the objects of one class. */
record Shape(Sort sort, List<Field> changing, List<Field> references) {
    private static final String DEBUGGER = "org.espalier.debug.run";

    private static final Set<Class<?>> UNCHANGING = Set.of(
            Object.class,
            String.class,
            Long.class,
            Integer.class,
            Short.class,
            Byte.class,
            Character.class,
            Double.class,
            Float.class,
            Boolean.class,
            BigDecimal.class,
            BigInteger.class,
            Class.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            UUID.class,
            Pattern.class,
            SimulationOptions.class,
            Resolution.class,
            Ports.class,
            Port.class,
            MessageType.class,
            Choices.class);

    private static final Set<Class<?>> ORDERED = Set.of(
            ArrayList.class,
            LinkedList.class,
            ArrayDeque.class,
            PriorityQueue.class,
            LinkedHashSet.class,
            LinkedHashMap.class,
            TreeSet.class,
            TreeMap.class,
            EnumMap.class,
            BitSet.class);

    private static final Set<Class<?>> UNORDERED = Set.of(HashMap.class, HashSet.class, IdentityHashMap.class);

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            Sort sort = sortOf(type);
            return sort == Sort.OBJECT ? withFields(type) : new Shape(sort, List.of(), List.of());
        }
    };

    enum Sort {
        /** It never changes, or it is the debugger's own. */
        LEAF,
        /** A value of the language. Once it is marked as shared, it never changes. */
        VALUE,
        /** Its fields are read and written by reflection. */
        OBJECT,
        ARRAY,
        /** One of Java's containers, which is refilled in order. */
        ORDERED,
        /** A hash table, whose order depends on its history. Only the engine is known not to mind. */
        UNORDERED,
        /** A container that cannot be changed, though its contents may. */
        VIEW,
        /** Its state is out of reach. */
        FOREIGN
    }

    static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    private static Sort sortOf(Class<?> type) {
        if (type.isArray()) {
            return Sort.ARRAY;
        }
        if (CopyOnWrite.class.isAssignableFrom(type) || Composite.class.isAssignableFrom(type)) {
            return Sort.VALUE;
        }
        if (UNCHANGING.contains(type)
                || Enum.class.isAssignableFrom(type)
                || Set.of(DEBUGGER, "java.time").contains(type.getPackageName())) {
            return Sort.LEAF;
        }
        return type.getModule().isNamed() ? sortOfJavasOwn(type) : Sort.OBJECT;
    }

    private static Sort sortOfJavasOwn(Class<?> type) {
        if (ORDERED.contains(type)) {
            return Sort.ORDERED;
        }
        if (UNORDERED.contains(type)) {
            return Sort.UNORDERED;
        }
        if (type == Optional.class
                || type.getName()
                        .matches(
                                "java\\.util\\.(ImmutableCollections\\$|Collections\\$(Unmodifiable|Empty|Singleton)).*")) {
            return Sort.VIEW;
        }
        // Java's own lambdas are comparators and the like.
        return type.isHidden() ? Sort.LEAF : Sort.FOREIGN;
    }

    private static Shape withFields(Class<?> type) {
        List<Field> changing = new ArrayList<>();
        List<Field> references = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            for (Field field : each.getDeclaredFields()) {
                boolean isFinal = Modifier.isFinal(field.getModifiers());
                if (Modifier.isStatic(field.getModifiers())
                        || isFinal && field.getType().isPrimitive()) {
                    continue;
                }
                if (!field.trySetAccessible()) {
                    return new Shape(Sort.FOREIGN, List.of(), List.of());
                }
                if (!isFinal) {
                    changing.add(field);
                }
                if (!field.getType().isPrimitive()) {
                    references.add(field);
                }
            }
        }
        return new Shape(Sort.OBJECT, changing, references);
    }
}
