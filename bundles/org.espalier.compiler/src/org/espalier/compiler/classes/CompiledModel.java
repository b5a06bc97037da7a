package org.espalier.compiler.classes;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.espalier.runtime.ModelFactory;

/**
 * The classes of a model. Loading and running them needs neither the language nor the Java compiler.
 *
 * @param classes the class files, by binary name
 */
public record CompiledModel(Map<String, byte[]> classes, SourceMap sourceMap) {

    /** Defines the classes anew, below a loader that finds the runtime and the Java code that the model names. */
    public ModelFactory load(ClassLoader classPath) {
        return load(classPath, ModelFactory.class);
    }

    /** Like {@link #load(ClassLoader)}, for the entry point of an experiment or of tests. */
    public <T> T load(ClassLoader classPath, Class<T> entryPoint) {
        return GeneratedClasses.create(new GeneratedClasses(classes, classPath), JavaSource.FACTORY, entryPoint);
    }

    public void writeTo(DataOutputStream out) throws IOException {
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeInt(entry.getValue().length);
            out.write(entry.getValue());
        }
        out.writeInt(sourceMap.lines().size());
        for (Map.Entry<String, Map<Integer, String>> file : sourceMap.lines().entrySet()) {
            out.writeUTF(file.getKey());
            out.writeInt(file.getValue().size());
            for (Map.Entry<Integer, String> line : file.getValue().entrySet()) {
                out.writeInt(line.getKey());
                out.writeUTF(line.getValue());
            }
        }
        out.writeInt(sourceMap.phases().size());
        for (Map.Entry<String, String> phase : sourceMap.phases().entrySet()) {
            out.writeUTF(phase.getKey());
            out.writeUTF(phase.getValue());
        }
    }

    /** Reads what the same build of Espalier wrote. */
    public static CompiledModel readFrom(DataInputStream in) throws IOException {
        Map<String, byte[]> classes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            classes.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        Map<String, Map<Integer, String>> files = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            Map<Integer, String> lines = new HashMap<>();
            files.put(in.readUTF(), lines);
            for (int linesLeft = in.readInt(); linesLeft > 0; linesLeft--) {
                lines.put(in.readInt(), in.readUTF());
            }
        }
        Map<String, String> phases = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            phases.put(in.readUTF(), in.readUTF());
        }
        return new CompiledModel(classes, new SourceMap(files, phases));
    }
}
