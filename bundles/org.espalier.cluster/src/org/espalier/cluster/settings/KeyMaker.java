package org.espalier.cluster.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** Makes a cluster's {@link Keys}. Java has no API that signs a certificate, so it calls the JDK's {@code keytool}. */
public final class KeyMaker {
    private static final String ALIAS = "cluster";
    private static final String PASSWORD_VARIABLE = "ESPALIER_STORE_PASSWORD";

    /** It begins a day early, for machines whose clocks lag. */
    private static final String OPTIONS = "-genkeypair -keyalg EC -groupname secp256r1 -startdate -1d -validity 36500"
            + " -storetype PKCS12 -storepass:env " + PASSWORD_VARIABLE + " -alias " + ALIAS;

    private KeyMaker() {}

    /** Writes new keys to a new file that only its owner can read. */
    public static void create(Path file) throws InterruptedException {
        try (ScratchFolder scratch = new ScratchFolder()) {
            String text = generate(scratch.path().resolve("store.p12")).toPem();
            Files.writeString(createPrivate(file), text);
        } catch (FileAlreadyExistsException e) {
            throw Failure.usage(file + " exists, and keys are never overwritten");
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "make the keys in " + file, e);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Keys generate(Path storeFile) throws IOException, GeneralSecurityException, InterruptedException {
        String password = UUID.randomUUID().toString();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(List.of(OPTIONS.split(" ")));
        command.addAll(List.of("-dname", "CN=Espalier cluster", "-keystore", storeFile.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put(PASSWORD_VARIABLE, password);
        Process keytool = builder.start();
        keytool.getOutputStream().close();
        String said = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (keytool.waitFor() != 0) {
            throw new IOException(said.strip());
        }
        KeyStore store = KeyStore.getInstance(storeFile.toFile(), password.toCharArray());
        return new Keys((PrivateKey) store.getKey(ALIAS, password.toCharArray()), store.getCertificate(ALIAS));
    }

    private static Path createPrivate(Path file) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return Files.createFile(
                    file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        AclFileAttributeView access = Files.getFileAttributeView(Files.createFile(file), AclFileAttributeView.class);
        access.setAcl(List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(access.getOwner())
                .setPermissions(AclEntryPermission.values())
                .build()));
        return file;
    }
}
