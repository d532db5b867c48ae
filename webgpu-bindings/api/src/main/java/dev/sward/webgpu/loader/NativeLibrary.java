package dev.sward.webgpu.loader;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.StringJoiner;

/** Loads wgpu-native into this class loader, where the generated bindings look for its functions. */
public final class NativeLibrary {
    /** The release that the bindings were generated from. Struct layouts change between releases, so no other does. */
    public static final String VERSION = "29.0.1.1";

    static final String PROPERTY = "sward.webgpu.library";
    static final String VARIABLE = "SWARD_WEBGPU_LIBRARY";

    private static boolean loaded;

    private NativeLibrary() {}

    /**
     * Loads the library that the system property {@value #PROPERTY} or the environment variable {@value #VARIABLE}
     * names, or else the one in the natives jar. Does nothing once it has succeeded.
     *
     * @throws UnsatisfiedLinkError if no library can be loaded, or it is not wgpu-native {@value #VERSION}
     */
    public static synchronized void load() {
        if (loaded) {
            return;
        }
        String property = System.getProperty(PROPERTY, "");
        String variable = System.getenv().getOrDefault(VARIABLE, "");
        try {
            if (!property.isEmpty()) {
                loadOverride(property, "-D" + PROPERTY);
            } else if (!variable.isEmpty()) {
                loadOverride(variable, VARIABLE);
            } else {
                loadBundled();
            }
        } catch (IllegalCallerException e) {
            String modules =
                    NativeLibrary.class.getModule().isNamed() ? "dev.sward.webgpu,dev.sward.webgpu.raw" : "ALL-UNNAMED";
            throw failure("Native access is denied. Start Java with --enable-native-access=" + modules, e);
        }
        loaded = true;
    }

    private static void loadOverride(String name, String source) {
        try {
            Path file = Path.of(name).toAbsolutePath();
            if (!Files.isRegularFile(file)) {
                throw new IOException("there is no such file");
            }
            checkAndLoad(file);
        } catch (IOException | InvalidPathException e) {
            throw failure("Cannot use " + name + ", named by " + source + ": " + e.getMessage(), e);
        }
    }

    /** A folder may be read-only, full or mounted noexec, or its copy may belong to another class loader. */
    private static void loadBundled() {
        var library = BundledLibrary.forHost();
        var attempts = new ArrayList<Attempt>();
        for (Path cache : Host.cacheFolders()) {
            attempts.add(() -> checkAndLoad(library.extractToCache(cache)));
        }
        attempts.add(() -> library.withTemporaryCopy(NativeLibrary::checkAndLoad));

        var reasons = new StringJoiner("\n  ", "\n  ", "\n");
        for (Attempt attempt : attempts) {
            try {
                attempt.load();
                return;
            } catch (IOException | UnsatisfiedLinkError e) {
                reasons.add(e.toString());
            }
        }
        throw new UnsatisfiedLinkError("Cannot unpack and load wgpu-native:" + reasons
                + "Point -Djava.io.tmpdir at a writable folder, or " + VARIABLE + " at the library.");
    }

    /** Asks for the version through a lookup of its own, because nothing undoes {@code System.load}. */
    @SuppressWarnings("restricted")
    private static void checkAndLoad(Path file) throws IOException {
        try (var arena = Arena.ofConfined()) {
            String version = version(SymbolLookup.libraryLookup(file, arena)
                    .find("wgpuGetVersion")
                    .orElseThrow(() -> new IOException("it is not wgpu-native (it has no wgpuGetVersion)")));
            if (!version.equals(VERSION)) {
                throw new IOException("it is wgpu-native " + version + ", and these bindings need " + VERSION);
            }
            System.load(file.toString());
        } catch (IllegalArgumentException e) {
            throw new IOException("the system cannot load it as a " + Host.platform() + " library", e);
        }
    }

    @SuppressWarnings("restricted")
    private static String version(MemorySegment wgpuGetVersion) {
        var call = Linker.nativeLinker().downcallHandle(wgpuGetVersion, FunctionDescriptor.of(JAVA_INT));
        try {
            int bytes = (int) call.invokeExact();
            return (bytes >>> 24) + "." + ((bytes >> 16) & 0xff) + "." + ((bytes >> 8) & 0xff) + "." + (bytes & 0xff);
        } catch (Throwable e) {
            throw new AssertionError("a downcall throws nothing", e);
        }
    }

    static UnsatisfiedLinkError failure(String message, Throwable cause) {
        var error = new UnsatisfiedLinkError(message);
        error.initCause(cause);
        return error;
    }

    private interface Attempt {
        void load() throws IOException;
    }
}
