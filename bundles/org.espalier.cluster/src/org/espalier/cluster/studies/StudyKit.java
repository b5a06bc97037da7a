package org.espalier.cluster.studies;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.espalier.cluster.node.Peer;
import org.espalier.cluster.node.Request;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.study.measuring.Equipment;

/** All that a worker needs before its first run of a study. Data files follow when a run asks for them. */
public record StudyKit(String experiment, byte[] classes, List<byte[]> jars, Equipment equipment)
        implements Request<StudyService, Boolean> {

    public static StudyKit of(String experiment, CompiledModel compiled, List<Path> classPath, Equipment equipment)
            throws IOException {
        ByteArrayOutputStream classes = new ByteArrayOutputStream();
        compiled.writeTo(new DataOutputStream(classes));
        return new StudyKit(experiment, classes.toByteArray(), Jars.of(classPath), equipment);
    }

    @Override
    public Class<StudyService> service() {
        return StudyService.class;
    }

    @Override
    public Boolean serve(StudyService service, Peer coordinator) {
        service.install(this, coordinator);
        return true;
    }

    CompiledModel compiled() throws IOException {
        return CompiledModel.readFrom(new DataInputStream(new ByteArrayInputStream(classes)));
    }
}
