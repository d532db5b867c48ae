package dev.sward.showcase.run.load;

import dev.sward.showcase.cli.UsageError;
import dev.sward.showcase.cli.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for how a user's file is read and linked. */
public final class LinkOptions {
    @Nullable
    Dialect dialect;

    List<Path> includeDirs = List.of();

    @Option(names = "--condition", paramLabel = "NAME", description = "Make @if(NAME) true. May be repeated.")
    List<String> conditions = new ArrayList<>();

    @Option(
            names = "--dialect",
            paramLabel = "DIALECT",
            completionCandidates = DialectNames.class,
            description = "One of ${COMPLETION-CANDIDATES} (default: told from the source).")
    void setDialect(String name) {
        dialect = Values.choose("dialect", name.replace('.', '-'), List.of(Dialect.values()), Dialect::label);
    }

    @Option(
            names = "--include-dir",
            paramLabel = "DIR",
            description = "Look here too for includes, imports and textures. May be repeated.")
    void setIncludeDirs(List<Path> folders) {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new UsageError("--include-dir: there is no folder " + folder + ".");
            }
        }
        includeDirs = List.copyOf(folders);
    }

    static final class DialectNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Dialect.values()).map(Dialect::label).iterator();
        }
    }
}
