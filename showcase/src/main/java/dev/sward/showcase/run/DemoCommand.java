package dev.sward.showcase.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sward.showcase.cli.Failure;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.Table;
import dev.sward.showcase.cli.UsageError;
import dev.sward.showcase.cli.Values;
import dev.sward.showcase.cli.Words;
import dev.sward.showcase.io.AtomicFile;
import dev.sward.showcase.run.load.LinkOptions;
import dev.sward.showcase.run.load.PlayOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sward demo}. */
@Command(
        name = "demo",
        description = "List the built-in WGSL demos, or run or export one.",
        footer = {"%nExamples:", "  sward demo shapes", "  sward demo march --export mine.wgsl"})
public final class DemoCommand implements Runnable {
    @Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            completionCandidates = Names.class,
            description = "The demo. Leave it out for the list.")
    @Nullable
    String name;

    @Option(
            names = "--export",
            paramLabel = "PATH",
            description = "Write the demo's source to a new file, or into a folder.")
    @Nullable
    Path export;

    @Mixin
    Runner runner = new Runner();

    @Override
    public void run() {
        if (name == null) {
            list();
            return;
        }
        Demo demo = Values.choose("demo", name, Demo.ALL, Demo::name);
        if (export != null) {
            export(demo, Files.isDirectory(export) ? export.resolve(demo.fileName()) : export);
        }
        if (export == null || runner.frames.output() != null) {
            runner.play(demo, Demo.ALL, new LinkOptions(), new PlayOptions());
        }
    }

    private void list() {
        if (export != null || runner.frames.output() != null) {
            throw new UsageError("Name a demo; 'sward demo' lists them.");
        }
        var table = new Table();
        Demo.ALL.forEach(demo -> table.row(demo.name(), demo.summary()));
        System.out.print(table);
    }

    private static void export(Demo demo, Path file) {
        var texts = new LinkedHashMap<Path, String>();
        texts.put(file, demo.standAlone());
        demo.sideFile().ifPresent(json -> texts.put(Path.of(file + ".json"), json));
        for (Path target : texts.keySet()) {
            // It may be an earlier export, with the user's work in it.
            if (Files.isRegularFile(target)) {
                throw new Failure(target + " exists already; remove it, or export to another name.");
            }
        }
        try (var files = new AtomicFile.Batch()) {
            texts.forEach((target, text) -> files.add(target, text.getBytes(UTF_8)));
            files.commit();
        }
        Progress.notice(
                "Wrote " + file + ". Edit it live with: " + Words.join(List.of("sward", "run", file.toString())));
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Demo.ALL.stream().map(Demo::name).iterator();
        }
    }
}
