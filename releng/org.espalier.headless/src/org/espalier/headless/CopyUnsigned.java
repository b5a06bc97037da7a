package org.espalier.headless;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;

/**
 * Copies a folder of jars without their signatures: {@code java CopyUnsigned.java FROM TO}. The JVM checks a signed jar
 * at every start, and keeps its classes out of a class-data archive. The jars stay apart because each EMF jar has a
 * {@code plugin.properties} of its own.
 */
final class CopyUnsigned {
    private static final Pattern SIGNATURE_OR_MANIFEST = Pattern.compile("META-INF/[^/]+\\.(MF|SF|RSA|DSA|EC)");

    private CopyUnsigned() {}

    public static void main(String[] arguments) throws IOException {
        Path target = Files.createDirectories(Path.of(arguments[1]));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
            for (Path jar : jars) {
                copy(jar, target.resolve(jar.getFileName()));
            }
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (JarFile source = new JarFile(from.toFile(), false);
                JarOutputStream target = new JarOutputStream(
                        new BufferedOutputStream(Files.newOutputStream(to)), withoutDigests(source.getManifest()))) {
            target.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry : Collections.list(source.entries())) {
                if (!SIGNATURE_OR_MANIFEST.matcher(entry.getName()).matches()) {
                    target.putNextEntry(new ZipEntry(entry.getName()));
                    source.getInputStream(entry).transferTo(target);
                }
            }
        }
    }

    private static Manifest withoutDigests(Manifest signed) {
        Manifest plain = new Manifest();
        plain.getMainAttributes().putAll(signed.getMainAttributes());
        return plain;
    }
}
