package org.espalier.compiler.classes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.espalier.compiler.CompileException;

/** Shows the compiler the class files that a class loader finds, without loading them, and those generated before. */
record LoaderEnvironment(ClassLoader loader, Map<String, byte[]> generated) implements INameEnvironment {

    @Override
    public NameEnvironmentAnswer findType(char[][] name) {
        String file = fileOf(name);
        try (InputStream in = isGenerated(name) ? openGenerated(name) : loader.getResourceAsStream(file)) {
            if (in == null) {
                return null;
            }
            ClassFileReader type = new ClassFileReader(in.readAllBytes(), file.toCharArray());
            // A file system that ignores case finds classes by other names too.
            return file.equals(new String(type.getName()) + ".class") ? new NameEnvironmentAnswer(type, null) : null;
        } catch (IOException | ClassFormatException e) {
            throw new CompileException("error: cannot read " + file + " on the --classpath: " + e);
        }
    }

    @Override
    public NameEnvironmentAnswer findType(char[] name, char[][] packageName) {
        return findType(CharOperation.arrayConcat(packageName, name));
    }

    /** A class loader cannot list packages, so any name that is not a class may be one. */
    @Override
    public boolean isPackage(char[][] parent, char[] name) {
        char[][] full = parent == null ? new char[][] {name} : CharOperation.arrayConcat(parent, name);
        return !isGenerated(full) && findType(full) == null;
    }

    @Override
    public void cleanup() {
        // It holds nothing open.
    }

    private InputStream openGenerated(char[][] name) {
        byte[] bytes = generated.get(CharOperation.toString(name));
        return bytes == null ? null : new ByteArrayInputStream(bytes);
    }

    private static boolean isGenerated(char[][] name) {
        return CharOperation.toString(name).startsWith(JavaSource.PACKAGE + ".");
    }

    private static String fileOf(char[][] name) {
        return new String(CharOperation.concatWith(name, '/')) + ".class";
    }
}
