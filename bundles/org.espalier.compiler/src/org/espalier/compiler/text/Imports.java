package org.espalier.compiler.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.engine.Atomic;
import org.espalier.engine.Context;
import org.espalier.engine.Coupled;
import org.espalier.engine.Family;
import org.espalier.engine.MessageType;
import org.espalier.engine.Model;
import org.espalier.engine.ModelException;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;
import org.espalier.engine.Signal;
import org.espalier.runner.ExportedProgram;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.ModelFactory;
import org.espalier.runtime.Stateful;
import org.espalier.runtime.Wiring;
import org.espalier.runtime.bridge.JavaAdapter;
import org.espalier.runtime.bridge.JavaValues;
import org.espalier.runtime.builtins.MathFunctions;
import org.espalier.runtime.builtins.OptionalFunctions;
import org.espalier.runtime.builtins.RandomFunctions;
import org.espalier.runtime.builtins.TextFunctions;
import org.espalier.runtime.debugging.DebugProbe;
import org.espalier.runtime.debugging.WatchExpression;
import org.espalier.runtime.designs.Choices;
import org.espalier.runtime.designs.DesignShell;
import org.espalier.runtime.designs.Overrides;
import org.espalier.runtime.probes.ExperimentFrame;
import org.espalier.runtime.probes.Instruments;
import org.espalier.runtime.probes.Lookup;
import org.espalier.runtime.probes.Tap;
import org.espalier.runtime.probes.TestCase;
import org.espalier.runtime.probes.TestScript;
import org.espalier.runtime.probes.TestSuite;
import org.espalier.runtime.reading.Field;
import org.espalier.runtime.reading.FieldSource;
import org.espalier.runtime.reading.ValueReader;
import org.espalier.runtime.reading.ValueScanner;
import org.espalier.runtime.remote.HostedFactory;
import org.espalier.runtime.remote.ModelOutline;
import org.espalier.runtime.remote.Placing;
import org.espalier.runtime.remote.Portable;
import org.espalier.runtime.remote.TypeName;
import org.espalier.runtime.remote.Unpacker;
import org.espalier.runtime.values.Arithmetic;
import org.espalier.runtime.values.Composite;
import org.espalier.runtime.values.CopyOnWrite;
import org.espalier.runtime.values.Printing;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;
import org.espalier.runtime.values.ValueSet;

/** The classes that generated code uses by their simple names. */
public final class Imports {
    private static final Pattern CLASS_NAME = Pattern.compile("\"(?:\\\\.|[^\"\\\\]++)*+\"|(?<![\\w.])[A-Z]\\w*");

    private static final Map<String, String> IMPORTED = Stream.of(
                    ArrayList.class,
                    List.class,
                    Map.class,
                    Optional.class,
                    Set.class,
                    Function.class,
                    BiFunction.class,
                    Atomic.class,
                    Context.class,
                    Coupled.class,
                    Family.class,
                    MessageType.class,
                    Model.class,
                    ModelException.class,
                    Port.class,
                    Ports.class,
                    Signal.class,
                    ArgumentContext.class,
                    ModelFactory.class,
                    Wiring.class,
                    JavaAdapter.class,
                    JavaValues.class,
                    MathFunctions.class,
                    OptionalFunctions.class,
                    RandomFunctions.class,
                    TextFunctions.class,
                    Field.class,
                    FieldSource.class,
                    ValueReader.class,
                    ValueScanner.class,
                    Arithmetic.class,
                    Composite.class,
                    CopyOnWrite.class,
                    Printing.class,
                    ValueList.class,
                    ValueMap.class,
                    ValueSet.class,
                    OptionalDouble.class,
                    Stateful.class,
                    Choices.class,
                    DesignShell.class,
                    Overrides.class,
                    ExperimentFrame.class,
                    Instruments.class,
                    Lookup.class,
                    Tap.class,
                    TestCase.class,
                    TestScript.class,
                    TestSuite.class,
                    DebugProbe.class,
                    WatchExpression.class,
                    HostedFactory.class,
                    ModelOutline.class,
                    Placing.class,
                    Portable.class,
                    TypeName.class,
                    Unpacker.class,
                    ExportedProgram.class)
            .collect(Collectors.toMap(Class::getSimpleName, Class::getName));

    private static final List<String> IMPLICIT = List.of(
            "Boolean",
            "Double",
            "Enum",
            "Exception",
            "Input",
            "Long",
            "Object",
            "Override",
            "Runnable",
            "String",
            "System",
            "Viewer");

    private Imports() {}

    /** The names that generated classes must keep clear of. */
    public static List<String> reserved() {
        return Stream.concat(IMPORTED.keySet().stream(), IMPLICIT.stream()).toList();
    }

    /** The package line, and the imports that some code needs. */
    static List<String> header(List<String> code) {
        Set<String> needed = new TreeSet<>();
        for (String line : code) {
            CLASS_NAME
                    .matcher(line)
                    .results()
                    .map(match -> IMPORTED.get(match.group()))
                    .filter(Objects::nonNull)
                    .forEach(name -> needed.add("import " + name + ";"));
        }
        List<String> header = new ArrayList<>(List.of("package " + JavaSource.PACKAGE + ";", ""));
        if (!needed.isEmpty()) {
            header.addAll(needed);
            header.add("");
        }
        return header;
    }
}
