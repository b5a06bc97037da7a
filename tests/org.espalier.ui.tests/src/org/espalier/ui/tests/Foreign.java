package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.primitives.Primitives;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;

/** An object, or a class, of a bundle that is not there when the tests are compiled. */
record Foreign(Object value) {
    /** @param name relative to the bundle's name */
    static Foreign type(String bundle, String name) throws ClassNotFoundException {
        return new Foreign(Platform.getBundle(bundle).loadClass(bundle + "." + name));
    }

    Foreign instance() throws ReflectiveOperationException {
        return new Foreign(type().getField("INSTANCE").get(null));
    }

    Foreign create(Object... arguments) throws ReflectiveOperationException {
        Object[] plain = unwrapped(arguments);
        return new Foreign(
                fitting(type().getConstructors(), type().getName(), plain).newInstance(plain));
    }

    Foreign call(String name, Object... arguments) throws ReflectiveOperationException {
        Object[] plain = unwrapped(arguments);
        Method method = fitting(type().getMethods(), name, plain);
        method.setAccessible(true);
        return new Foreign(method.invoke(value, plain));
    }

    List<Foreign> elements() {
        return ((Collection<?>) value).stream().map(Foreign::new).toList();
    }

    <T> T as(Class<T> type) {
        return type.cast(value);
    }

    private Class<?> type() {
        return value instanceof Class<?> type ? type : value.getClass();
    }

    private static <T extends Executable> T fitting(T[] candidates, String name, Object[] arguments) {
        return Arrays.stream(candidates)
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .filter(each -> IntStream.range(0, arguments.length)
                        .allMatch(i ->
                                Primitives.wrap(each.getParameterTypes()[i]).isInstance(arguments[i])))
                .findFirst()
                .orElseGet(() -> fail("No " + name + " takes " + Arrays.toString(arguments)));
    }

    private static Object[] unwrapped(Object[] arguments) {
        return Arrays.stream(arguments)
                .map(each -> each instanceof Foreign foreign ? foreign.value : each)
                .toArray();
    }
}
