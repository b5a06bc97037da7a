package org.espalier.cluster.settings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;
import org.espalier.runtime.reading.BadValueException;

/**
 * A cluster's private key and certificate, stored as one PEM file. Every node shows this certificate, and trusts no
 * other. It is no record, so that it cannot print its key.
 */
public final class Keys {
    private static final String KEY = "PRIVATE KEY";
    private static final String CERTIFICATE = "CERTIFICATE";
    private static final int LINE_LENGTH = 64;

    private final PrivateKey key;
    private final Certificate certificate;

    Keys(PrivateKey key, Certificate certificate) {
        this.key = key;
        this.certificate = certificate;
    }

    static Keys read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadValueException("there is no file " + file + "; copy it here, or make it with 'espalier keys'");
        }
        String text = TextFiles.read(file, ExitStatus.WRONG_USAGE).text();
        try {
            Certificate certificate = CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(block(CERTIFICATE, text)));
            PrivateKey key = KeyFactory.getInstance(certificate.getPublicKey().getAlgorithm())
                    .generatePrivate(new PKCS8EncodedKeySpec(block(KEY, text)));
            requirePrivate(file);
            return new Keys(key, certificate);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new BadValueException(file + " does not hold a cluster's keys, as 'espalier keys' writes them");
        }
    }

    /** For both ends of a connection. */
    public SSLContext context() {
        try {
            char[] noPassword = {};
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("cluster", key, noPassword, new Certificate[] {certificate});
            KeyManagerFactory shown = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            shown.init(store, noPassword);
            TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trusted.init(store);
            SSLContext context = SSLContext.getInstance("TLSv1.3");
            context.init(shown.getKeyManagers(), trusted.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    String toPem() throws GeneralSecurityException {
        return pem(KEY, key.getEncoded()) + pem(CERTIFICATE, certificate.getEncoded());
    }

    private static String pem(String label, byte[] bytes) {
        Base64.Encoder encoder = Base64.getMimeEncoder(LINE_LENGTH, "\n".getBytes(StandardCharsets.US_ASCII));
        return "-----BEGIN " + label + "-----\n" + encoder.encodeToString(bytes) + "\n-----END " + label + "-----\n";
    }

    private static byte[] block(String label, String text) {
        Matcher found =
                Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END").matcher(text);
        return Base64.getMimeDecoder().decode(found.find() ? found.group(1) : "");
    }

    private static void requirePrivate(Path file) {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        try {
            if (view != null
                    && !PosixFilePermissions.toString(view.readAttributes().permissions())
                            .endsWith("------")) {
                throw new BadValueException("other users have access to " + file + "; give it the mode 600 with chmod");
            }
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "read " + file, e);
        }
    }
}
