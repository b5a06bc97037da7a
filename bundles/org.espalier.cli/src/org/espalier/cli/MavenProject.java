package org.espalier.cli;

import com.google.gson.stream.JsonWriter;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.text.Names;
import org.espalier.engine.Simulation;
import org.espalier.runner.ExportedProgram;
import org.espalier.runtime.ModelFactory;
import picocli.CommandLine;

/** An exported model: its Java, a POM, and in {@code lib} the very jars that Espalier runs it with. */
record MavenProject(String modelName, List<JavaSource> sources) {
    private static final Map<String, Class<?>> LIBRARIES = new TreeMap<>(Map.of(
            "espalier-engine", Simulation.class,
            "espalier-runtime", ModelFactory.class,
            "espalier-runner", ExportedProgram.class,
            "commons-rng-client-api", UniformRandomProvider.class,
            "commons-rng-sampling", ListSampler.class,
            "fastcsv", CsvWriter.class,
            "gson", JsonWriter.class,
            "picocli", CommandLine.class));

    private static final String DEPENDENCY = """
                <dependency>
                  <groupId>bundled</groupId>
                  <artifactId>%1$s</artifactId>
                  <version>1</version>
                  <scope>system</scope>
                  <systemPath>${project.basedir}/lib/%1$s.jar</systemPath>
                </dependency>
            """;

    String jar() {
        return "target/" + artifact() + ".jar";
    }

    void writeTo(Path folder, List<Path> classPath) throws IOException {
        Path packageFolder =
                Files.createDirectories(folder.resolve("src/main/java/" + JavaSource.PACKAGE.replace('.', '/')));
        for (JavaSource source : sources) {
            Files.writeString(packageFolder.resolve(source.fileName()), source.text());
        }
        Map<String, Path> jars = new LinkedHashMap<>();
        LIBRARIES.forEach((name, member) -> jars.put(name, locationOf(member)));
        for (Path entry : classPath) {
            String name = entry.toAbsolutePath()
                    .normalize()
                    .getFileName()
                    .toString()
                    .replaceAll("\\.jar$", "")
                    .replaceAll("[^\\w.-]", "-");
            jars.put(jars.containsKey(name) ? name + "-" + jars.size() : name, entry);
        }
        Path lib = Files.createDirectories(folder.resolve("lib"));
        for (Map.Entry<String, Path> entry : jars.entrySet()) {
            copyAsJar(entry.getValue(), lib.resolve(entry.getKey() + ".jar"), folder);
        }
        Files.writeString(folder.resolve("pom.xml"), pom(jars.keySet()));
    }

    private String artifact() {
        return Names.capitalized(modelName).toLowerCase(Locale.ROOT);
    }

    private String pom(Set<String> jars) throws IOException {
        try (InputStream in = MavenProject.class.getResourceAsStream("exported-pom.xml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@artifact@", artifact())
                    .replace("@main@", JavaSource.PACKAGE + "." + JavaSource.FACTORY)
                    .replace(
                            "@classpath@",
                            jars.stream().map(name -> "../lib/" + name + ".jar").collect(Collectors.joining(" ")))
                    .replace(
                            "@dependencies@\n",
                            jars.stream().map(DEPENDENCY::formatted).collect(Collectors.joining()));
        }
    }

    private static Path locationOf(Class<?> member) {
        URL location = member.getProtectionDomain().getCodeSource().getLocation();
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException e) {
            // OSGi does not escape its locations.
            return Path.of(location.getPath());
        }
    }

    private static void copyAsJar(Path source, Path jar, Path project) throws IOException {
        if (!Files.isDirectory(source)) {
            Files.copy(source, jar);
            return;
        }
        Path own = project.toAbsolutePath().normalize();
        try (Stream<Path> files = Files.walk(source);
                JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (!file.toAbsolutePath().normalize().startsWith(own)) {
                    out.putNextEntry(
                            new JarEntry(source.relativize(file).toString().replace('\\', '/')));
                    Files.copy(file, out);
                }
            }
        }
    }
}
