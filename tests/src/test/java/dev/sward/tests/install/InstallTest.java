package dev.sward.tests.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Sward;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/install.md in a clone of the working tree, with a Maven repository of its own. */
@EnabledOnOs(OS.LINUX)
class InstallTest {
    private static final String VERSION = "0.1.0";
    private static final String DOUBLED = "[2.0, 4.0, 6.0]\n";
    private static final List<String> PLATFORMS =
            List.of("linux-x64", "linux-arm64", "macos-x64", "macos-arm64", "windows-x64", "windows-arm64");

    @TempDir
    static Path home;

    private static Path clone;
    private static Path repository;

    @BeforeAll
    static void cloneAndInstall() throws IOException {
        String origin = home.resolve("origin.git").toString();
        run(home, "git", "init", "--quiet", "--bare", origin);
        String snapshot = "git add --all && git -c user.name=test -c user.email= commit --quiet --no-gpg-sign -m test";
        run(Sward.ROOT, "env", "GIT_DIR=" + origin, "GIT_WORK_TREE=.", "sh", "-c", snapshot);
        clone = home.resolve("a clone");
        run(home, "git", "clone", "--quiet", "file://" + origin, clone.toString());
        repository = borrowRepository();
        maven(clone, documented("mvn install"));
    }

    /** JUnit would warn of each one. */
    @AfterAll
    static void removeLinks() {
        run(home, "find", ".", "-type", "l", "-delete");
    }

    @Test
    void aProjectElsewhereRunsOnTheClassPathOnTheModulePathAndShaded() {
        Path project = home.resolve("consumer");
        run(home, "cp", "-R", clone.resolve("tests/consumer").toString(), project.toString());
        maven(project, "package");
        String classPath = "--enable-native-access=ALL-UNNAMED -cp target/lib/* example.Doubler";
        String modulePath =
                "--enable-native-access=dev.sward.webgpu,dev.sward.webgpu.raw -p target/lib -m example/example.Doubler";
        for (String options : List.of(classPath, modulePath, "-jar target/shaded.jar")) {
            Child.Result result = run(project, with(Sward.JAVA.toString(), options.split(" ")));
            assertThat(result.out()).as(options).isEqualTo(DOUBLED);
            assertThat(result.err()).as(options).isEmpty();
        }
    }

    @Test
    void everyLibraryHasSourcesJavadocAndNotices() throws IOException {
        for (String library : List.of("sward-webgpu", "sward-webgpu-raw", "sward-webgpu-glfw", "sward-wgsl")) {
            assertThat(entries(library, "")).contains("module-info.class", "META-INF/LICENSE", "META-INF/NOTICE");
            assertThat(entries(library, "-sources")).contains("module-info.java");
            assertThat(entries(library, "-javadoc")).contains("index.html");
        }
    }

    @Test
    void theNativesComeTogetherAndOnePlatformAtATime() throws IOException {
        assertThat(entries("sward-webgpu-natives", "").filter(InstallTest::isLibrary))
                .hasSameSizeAs(PLATFORMS);
        for (String platform : PLATFORMS) {
            assertThat(entries("sward-webgpu-natives", "-" + platform))
                    .contains("META-INF/NOTICE")
                    .filteredOn(InstallTest::isLibrary)
                    .singleElement()
                    .asString()
                    .contains("/" + platform + "/");
        }
    }

    @Test
    void thePublishedPomSaysWhereTheProjectLivesAndWhoPublishesIt() throws IOException {
        maven(clone, with(documented("mvn deploy"), "-Dmaven.javadoc.skip", "-Dmaven.install.skip"));
        Path group = clone.resolve("target/staging/dev/sward");
        assertThat(group.resolve("sward-bom/" + VERSION + "/sward-bom-" + VERSION + ".pom"))
                .content()
                .contains("<url>https://example.org/sward</url>", "scm:git:https://example.org/sward.git")
                .contains("<name>Example</name>", "<license>", "<artifactId>sward-webgpu</artifactId>");
        assertThat(group.toFile().list()).contains("sward-parent", "sward-webgpu", "sward-wgsl");
    }

    @Test
    void theZipRendersWithNoJavaFromAFolderWithSpaces() throws IOException {
        maven(clone, documented("mvn package"));
        Path unpacked = Files.createDirectory(home.resolve("my own programs"));
        run(unpacked, "unzip", "-q", clone + "/showcase/target/sward-" + VERSION + ".zip");
        Path tools = Files.createDirectory(home.resolve("tools"));
        for (String tool : List.of("dirname", "readlink", "uname")) {
            Files.createSymbolicLink(tools.resolve(tool), Path.of("/usr/bin", tool));
        }
        Path sward = unpacked.resolve("sward-" + VERSION + "/sward");
        String[] bare = {
            "env", "-i", "PATH=" + tools, "HOME=" + Path.of(System.getProperty("user.home")), sward.toString()
        };

        assertThat(run(home, with(bare, "--version")).out()).isEqualTo("Sward " + VERSION + "\n");
        assertThat(run(home, with(bare, "render", "--size", "64x36", "--samples", "1", "-o", "zip.png"))
                        .err())
                .isEmpty();
        Picture picture = Picture.read(home.resolve("zip.png"));
        int[] sums = new int[3];
        for (int i = 0; i < 64 * 3; i++) {
            sums[i % 3] += picture.channel(i / 3, 30, i % 3);
        }
        assertThat(sums[1]).as("green grass").isGreaterThan(sums[0]).isGreaterThan(2 * sums[2]);
        assertThat(sward.resolveSibling("NOTICE")).exists();
    }

    /** Links to all that the real repository has downloaded, and to nothing that was installed in it. */
    private static Path borrowRepository() throws IOException {
        Path own = Files.createDirectory(home.resolve("repository"));
        String real = System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository");
        try (Stream<Path> groups = Files.list(Path.of(real))) {
            for (Path group : groups.filter(path -> !path.endsWith("dev")).toList()) {
                Files.createSymbolicLink(own.resolve(group.getFileName()), group);
            }
        }
        return own;
    }

    private static String[] documented(String start) throws IOException {
        String line = Files.readString(clone.resolve("docs/install.md"))
                .replaceAll("\\\\\n +", "")
                .lines()
                .filter(text -> text.startsWith(start))
                .findFirst()
                .orElseThrow();
        return line.substring("mvn ".length()).split(" ");
    }

    private static void maven(Path folder, String... args) {
        String[] command = {
            "env",
            "JAVA_HOME=" + System.getProperty("java.home"),
            "MAVEN_OPTS=-XX:+UseSerialGC -XX:TieredStopAtLevel=1",
            "mvn",
            "--batch-mode",
            "--quiet",
            "-Dmaven.repo.local=" + repository
        };
        run(folder, with(command, args));
    }

    private static Stream<String> entries(String artifact, String classifier) throws IOException {
        Path jar = repository.resolve("dev/sward", artifact, VERSION, artifact + "-" + VERSION + classifier + ".jar");
        try (var zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList().stream();
        }
    }

    private static boolean isLibrary(String name) {
        return name.matches(".*\\.(so|dylib|dll)");
    }

    private static String[] with(String first, String... rest) {
        return with(new String[] {first}, rest);
    }

    private static String[] with(String[] first, String... rest) {
        return Stream.concat(Stream.of(first), Stream.of(rest)).toArray(String[]::new);
    }

    private static Child.Result run(Path folder, String... command) {
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("XDG_RUNTIME_DIR", home.toString());
        return Child.run(builder).assertSuccess();
    }
}
