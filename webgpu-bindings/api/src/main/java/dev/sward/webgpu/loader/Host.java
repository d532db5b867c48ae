package dev.sward.webgpu.loader;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The machine that the JVM runs on. */
final class Host {
    private Host() {}

    /** The name that the natives jars use, such as {@code linux-x64}. */
    static String platform() {
        return platform(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    static String platform(String osName, String osArch) {
        String os = osName.toLowerCase(Locale.ROOT);
        String family = os.startsWith("mac") ? "macos" : os.startsWith("windows") ? "windows" : os;
        return switch (osArch) {
            case "amd64", "x86_64" -> family + "-x64";
            case "aarch64" -> family + "-arm64";
            default -> family + "-" + osArch;
        };
    }

    /** The user's own cache folders, best first. A shared folder would let another user swap the library. */
    static List<Path> cacheFolders() {
        String usual =
                System.getProperty("user.home") + (platform().startsWith("macos") ? "/Library/Caches" : "/.cache");
        return Stream.of(System.getenv("XDG_CACHE_HOME"), System.getenv("LOCALAPPDATA"), usual)
                .filter(Objects::nonNull)
                .flatMap(Host::pathIfSpellable)
                .filter(Path::isAbsolute)
                .distinct()
                .toList();
    }

    /** In the C locale, Java has no name for a folder with an accent in it. */
    private static Stream<Path> pathIfSpellable(String name) {
        try {
            return Stream.of(Path.of(name));
        } catch (InvalidPathException _) {
            return Stream.empty();
        }
    }
}
