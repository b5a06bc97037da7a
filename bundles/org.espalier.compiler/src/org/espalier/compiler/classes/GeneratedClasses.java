package org.espalier.compiler.classes;

import java.util.Map;

/** Defines generated classes, below a loader that finds the runtime and the Java code that the model names. */
public final class GeneratedClasses extends ClassLoader {
    private final Map<String, byte[]> classes;

    /** Takes the class files by binary name. More may be put into the map later. */
    public GeneratedClasses(Map<String, byte[]> classes, ClassLoader classPath) {
        super(classPath);
        this.classes = classes;
    }

    /** Makes an instance of the generated class with a simple name. */
    public static <T> T create(ClassLoader loader, String name, Class<T> type) {
        try {
            return loader.loadClass(JavaSource.PACKAGE + "." + name)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a compiled model has no " + name, e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
