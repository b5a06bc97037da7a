package org.espalier.ui.debug.settings;

import java.util.Locale;
import java.util.Optional;

/** One thing that a launch configuration stores, and the flag of the command line that it becomes, if any. */
public enum Field {
    PROJECT("project", "", Form.NAME, "Project", ""),
    MODEL("model", "--model", Form.NAME, "Model", ""),
    UNTIL("until", "--until", Form.TIME, "End time", "none: until no event is left"),
    SEED("seed", "--seed", Form.WHOLE, "Seed", "default: 0"),
    CLASSIC("classic", "--classic", Form.SWITCH, "Classic DEVS", "one component at a time, ties broken by select"),
    REAL_TIME("realTime", "--realtime", Form.POSITIVE, "Real time", "seconds for each unit of time; none: full speed"),
    RESOLUTION("resolution", "--resolution", Form.POSITIVE, "Clock resolution", "default: 1e-9"),
    THREADS("threads", "--threads", Form.COUNT, "Threads", "default: 1 for a simulation, all cores for an experiment"),
    INPUT("input", "--input", Form.PATH, "Input events", "a CSV file of time,port,value"),
    CLUSTER("cluster", "--cluster", Form.PATH, "Cluster file", "none: all runs on this machine"),
    PLACEMENT(
            "placement", "--placement", Form.PATH, "Placement", "which components run on which of the cluster's hosts"),
    WATCH(
            "watch",
            "--watch",
            Form.LINES,
            "Watched state",
            "State variables to print and chart, one on each line, such as stage[0].queue. A * stands for anything."),
    TRACE("trace", "--trace", Form.PATH, "Trace file", "none: no trace is written"),
    TRACED("traced", "--trace-component", Form.LINES, "Traced components", "One path on each line. None means all."),
    TRACE_FROM("traceFrom", "--trace-from", Form.TIME, "First traced time", "default: the start"),
    TRACE_UNTIL("traceUntil", "--trace-until", Form.TIME, "Last traced time", "default: the end"),
    SCENE("scene", "--scene", Form.PATH, "Scene file", "none: the scene is shown, but not saved"),
    EXPERIMENT("experiment", "--name", Form.NAME, "Experiment", ""),
    RESULTS("results", "--out", Form.PATH, "Results folder", "default: a new folder in results"),
    STUDY("study", "--results", Form.PATH, "Results folder", "that of the study"),
    RUN("run", "--run", Form.COUNT, "Run number", "as in the study's table of runs"),
    TESTS_IN("testsIn", "", Form.PATH, "File or folder", "default: the whole project"),
    TESTS("tests", "--name", Form.LINES, "Tests", "One name on each line. None means all in the file or folder."),
    REPORT("report", "--junit", Form.PATH, "JUnit report", "none: no XML file is written"),
    CLASS_PATH(
            "classPath",
            "--classpath",
            Form.PATHS,
            "Class path",
            "The jars and class folders of models written in Java, one on each line. A * stands for all jars of a folder."),
    JVM_OPTIONS("jvmOptions", "", Form.LINES, "JVM options", "One on each line, such as -Xmx8g.");

    /** The value of a switch that is on. */
    public static final String ON = "true";

    private final String key;
    private final String flag;
    private final Form form;
    private final String label;
    private final String hint;

    Field(String key, String flag, Form form, String label, String hint) {
        this.key = key;
        this.flag = flag;
        this.form = form;
        this.label = label;
        this.hint = hint;
    }

    public Form form() {
        return form;
    }

    public String label() {
        return label;
    }

    public String hint() {
        return hint;
    }

    String key() {
        return key;
    }

    Optional<String> flag() {
        return flag.isEmpty() ? Optional.empty() : Optional.of(flag);
    }

    /** The label within a sentence. */
    String noun() {
        return Character.isUpperCase(label.charAt(1)) ? label : label.toLowerCase(Locale.ROOT);
    }
}
