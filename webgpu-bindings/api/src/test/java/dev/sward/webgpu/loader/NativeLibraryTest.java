package dev.sward.webgpu.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A library loads once a JVM, so each case runs in a child with a home of its own. */
class NativeLibraryTest {
    @TempDir
    Path home;

    @Test
    void processesThatStartTogetherShareOneCopy() throws Exception {
        var children = new ArrayList<Process>();
        for (int i = 0; i < 4; i++) {
            children.add(child().start());
        }
        for (Process child : children) {
            assertThat(output(child)).isEqualTo("loaded");
        }
        assertThat(files()).hasSize(1);
    }

    @Test
    void mendsADamagedCache() throws Exception {
        Path copy = BundledLibrary.forHost().extractToCache(home);
        long size = Files.size(copy);
        Files.writeString(copy, "half a library");

        assertThat(output(child().start())).isEqualTo("loaded");
        assertThat(copy).hasSize(size);
    }

    @Test
    void fallsBackToATemporaryFolderAndLeavesNothing() throws Exception {
        // Nothing can be made under a plain file, not even by root.
        Path unwritable = Files.createFile(home.resolve("file"));
        var child = child("-Duser.home=" + unwritable);
        child.environment().remove("XDG_CACHE_HOME");

        assertThat(output(child.start())).isEqualTo("loaded");
        assertThat(files()).containsExactly(unwritable);
    }

    @Test
    void mendsACopyThatIsLargerThanTheHeap() throws Exception {
        Path copy = BundledLibrary.forHost().extractToCache(home);
        long size = Files.size(copy);
        try (var file = new RandomAccessFile(copy.toFile(), "rw")) {
            file.setLength(200L << 20);
        }

        assertThat(output(child("-Xmx100m").start())).isEqualTo("loaded");
        assertThat(copy).hasSize(size);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void passesOverACacheFolderThatTheLocaleCannotSpell() throws Exception {
        var child = child();
        // The shell writes the accent, which this JVM's own locale may lack too.
        String script = "XDG_CACHE_HOME=$XDG_CACHE_HOME/$(printf 'jos\\303\\251') LC_ALL=C exec \"$@\"";
        child.command().addAll(0, List.of("sh", "-c", script, "sh"));

        assertThat(output(child.start())).isEqualTo("loaded");
        assertThat(files()).singleElement().matches(file -> file.startsWith(home.resolve(".cache")));
    }

    @Test
    void takesTheLibraryThatTheEnvironmentNames() throws Exception {
        Path own = BundledLibrary.forHost().extractToCache(home.resolve("own"));
        var child = child();
        child.environment().put(NativeLibrary.VARIABLE, own.toString());

        assertThat(output(child.start())).isEqualTo("loaded");
        assertThat(files()).containsExactly(own);
    }

    @ParameterizedTest
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs cc")
    @CsvSource(
            delimiter = '|',
            value = {
                "int wgpuGetVersion() { return 0x1b000400; } | it is wgpu-native 27.0.4.0, and these bindings need 29.0.1.1",
                "int other() { return 0; }                   | it is not wgpu-native"
            })
    void refusesAnotherLibraryByName(String source, String reason) throws Exception {
        Path library = home.resolve("other.so");
        Path file = Files.writeString(home.resolve("other.c"), source);
        output(new ProcessBuilder("cc", "-shared", "-o", library.toString(), file.toString()).start());

        assertThat(output(child("-Dsward.webgpu.library=" + library).start()))
                .contains(library.toString(), "-Dsward.webgpu.library", reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-Dsward.webgpu.library=missing.so | there is no such file",
                "-Dsward.webgpu.library=pom.xml    | the system cannot load it",
                "-Dos.arch=riscv64                 | Sward has no wgpu-native for",
                "--illegal-native-access=deny      | --enable-native-access=ALL-UNNAMED"
            })
    void saysWhatIsWrong(String option, String reason) throws Exception {
        assertThat(output(child(option).start())).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"Linux, amd64, linux-x64", "Mac OS X, aarch64, macos-arm64", "Windows 11, amd64, windows-x64"})
    void namesPlatformsAsTheJarsDo(String os, String arch, String platform) {
        assertThat(Host.platform(os, arch)).isEqualTo(platform);
    }

    private ProcessBuilder child(String... options) {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + home,
                "--class-path=" + System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        command.add(Child.class.getName());
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("XDG_CACHE_HOME", home.toString());
        builder.environment().remove("LOCALAPPDATA");
        return builder;
    }

    private static String output(Process process) throws IOException, InterruptedException {
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(text).isZero();
        return text;
    }

    private List<Path> files() throws IOException {
        try (var all = Files.walk(home)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    static final class Child {
        private Child() {}

        public static void main(String[] args) {
            try {
                NativeLibrary.load();
                NativeLibrary.load();
                SymbolLookup.loaderLookup().findOrThrow("wgpuCreateInstance");
                System.out.print("loaded");
            } catch (UnsatisfiedLinkError e) {
                System.out.print(e.getMessage());
            }
        }
    }
}
