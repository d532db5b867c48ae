package dev.sward.showcase;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final Path SOURCES = Path.of(System.getProperty("sward.root"), "showcase/src/main/java");
    private static final Pattern REFERENCE = Pattern.compile("(dev\\.sward\\.showcase[a-z.]*)\\.[A-Z]");

    @Test
    void noPackagesImportEachOtherInACircle() throws IOException {
        Map<String, Set<String>> left = imports();
        assertThat(left.get("dev.sward.showcase.cli")).containsExactly("dev.sward.showcase.io");

        // Peels off the packages that need none of the rest. A circle never comes off.
        for (int round = left.size(); round > 0; round--) {
            left.values().removeIf(Set::isEmpty);
            left.values().forEach(needed -> needed.retainAll(left.keySet()));
        }
        assertThat(left).isEmpty();
    }

    private static Map<String, Set<String>> imports() throws IOException {
        var imports = new TreeMap<String, Set<String>>();
        try (var files = Files.walk(SOURCES.resolve("dev"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String from = SOURCES.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
                REFERENCE
                        .matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1))
                        .filter(to -> !to.equals(from))
                        .forEach(imports.computeIfAbsent(from, _ -> new TreeSet<>())::add);
            }
        }
        return imports;
    }
}
