package org.espalier.cli;

import java.nio.file.Path;
import java.util.List;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.runtime.probes.ExperimentFrame;
import org.espalier.study.DataFiles;
import org.espalier.study.LocalThreads;
import org.espalier.study.Workforce;
import org.espalier.study.measuring.Equipment;
import org.espalier.study.measuring.Laboratory;

/** All that the runs of a study are made with, here or on a cluster. */
record CompiledStudy(String name, CompiledModel code, List<Path> classPath, Equipment equipment, DataFiles data) {
    Workforce onThreads(int count, ClassLoader loader) {
        return new LocalThreads(
                new Laboratory(() -> code.load(loader, ExperimentFrame.class), code.sourceMap(), equipment, data),
                count);
    }
}
