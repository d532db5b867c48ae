package dev.sward.webgpu.loader;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Properties;
import java.util.stream.Stream;

/** One platform's library inside a natives jar. */
record BundledLibrary(URL resource, String fileName, String sha256) {
    /** Not a package name, so the module system leaves its resources open. */
    private static final String FOLDER = "META-INF/wgpu-native/";

    /** Several times any platform's library. A damaged copy that is larger is not read into the heap. */
    private static final long MOST_BYTES = 32L << 20;

    static BundledLibrary forHost() {
        String platform = Host.platform();
        var pin = new Properties();
        try (InputStream in = find("pin.properties", platform).openStream()) {
            pin.load(in);
        } catch (IOException e) {
            throw NativeLibrary.failure("Cannot read the sward-webgpu-natives jar: " + e.getMessage(), e);
        }
        String fileName = pin.getProperty(platform + ".file");
        String sha256 = pin.getProperty(platform + ".sha256");
        if (fileName == null || sha256 == null) {
            throw new UnsatisfiedLinkError("Sward has no wgpu-native for " + platform + ". Build wgpu-native "
                    + NativeLibrary.VERSION + " for it, and point " + NativeLibrary.VARIABLE + " at the library.");
        }
        return new BundledLibrary(find(platform + "/" + fileName, platform), fileName, sha256);
    }

    private static URL find(String name, String platform) {
        URL resource = BundledLibrary.class.getClassLoader().getResource(FOLDER + name);
        if (resource == null) {
            throw new UnsatisfiedLinkError("No jar holds wgpu-native for " + platform
                    + ". Depend on dev.sward:sward-webgpu-natives, with no classifier or with " + platform + ".");
        }
        return resource;
    }

    /**
     * Returns a sound copy under the cache folder, making or mending it as needed. Processes need no lock: each writes
     * the same bytes to a file of its own and renames it, so nobody sees half a library.
     */
    Path extractToCache(Path cache) throws IOException {
        Path folder = cache.resolve("sward", "wgpu-native-" + NativeLibrary.VERSION + "-" + sha256.substring(0, 12));
        Path file = folder.resolve(fileName);
        if (isSound(file)) {
            return file;
        }
        Path part = Files.createTempFile(Files.createDirectories(folder), fileName, ".part");
        try {
            Files.write(part, read());
            Files.move(part, file, ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows refuses to replace a copy that a quicker process has loaded.
            if (!isSound(file)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(part);
        }
        return file;
    }

    /** Something that is done with a copy of the library. */
    interface Use {
        void accept(Path file) throws IOException;
    }

    /** Lends out a copy that is private to this JVM. It goes at once, since a process that is killed cleans nothing up. */
    void withTemporaryCopy(Use use) throws IOException {
        Path folder = Files.createTempDirectory("sward-wgpu-native");
        Path file = folder.resolve(fileName);
        try {
            use.accept(Files.write(file, read()));
        } finally {
            // Windows keeps a library that is loaded.
            Stream.of(file, folder).map(Path::toFile).forEach(File::delete);
        }
    }

    private byte[] read() throws IOException {
        try (InputStream in = resource.openStream()) {
            byte[] bytes = in.readAllBytes();
            if (!hasChecksum(bytes)) {
                throw new IOException(resource + " is damaged: its SHA-256 is not " + sha256);
            }
            return bytes;
        }
    }

    private boolean isSound(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Files.isReadable(file)
                && Files.size(file) <= MOST_BYTES
                && hasChecksum(Files.readAllBytes(file));
    }

    private boolean hasChecksum(byte[] bytes) {
        try {
            return sha256.equals(HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }
}
