package dev.sward.showcase.run;

import dev.sward.showcase.run.load.Origin;
import dev.sward.showcase.run.load.WatchedFiles;
import dev.sward.wgsl.ShaderLibrary;
import dev.sward.wgsl.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A built-in demo. The first line of its file says what it shows. */
record Demo(String name) implements Origin {
    /** In the order in which they build on each other. */
    static final List<Demo> ALL = Stream.of(
                    "coordinates",
                    "cells",
                    "jitter",
                    "warp",
                    "clusters",
                    "height",
                    "plane",
                    "march",
                    "multisampling",
                    "shapes",
                    "shadertoy",
                    "compute-toys")
            .map(Demo::new)
            .toList();

    private static final ShaderLibrary FILES = ShaderLibrary.resources("dev/sward/shaders/demos");
    private static final Pattern IMPORT = Pattern.compile("import package::parts::(\\w+)::.*\n+");

    @Override
    public String fileName() {
        return name + ".wgsl";
    }

    @Override
    public List<String> command() {
        return List.of("demo", name);
    }

    @Override
    public Source read(WatchedFiles files) {
        return FILES.find(fileName()).orElseThrow();
    }

    @Override
    public ShaderLibrary neighbours(WatchedFiles files) {
        return FILES;
    }

    @Override
    public boolean isTrusted() {
        return true;
    }

    String summary() {
        return text(fileName()).lines().findFirst().orElseThrow().substring("// ".length());
    }

    Optional<String> sideFile() {
        return FILES.find(fileName() + ".json").map(Source::text);
    }

    /** The demo and the parts that it imports as one file. The linker would drop the parts' comments. */
    String standAlone() {
        var out = new StringBuilder();
        append(text(fileName()), new LinkedHashSet<>(), out);
        return out.toString();
    }

    private static void append(String text, Set<String> partsSoFar, StringBuilder out) {
        out.append(IMPORT.matcher(text).replaceAll(""));
        for (var imported = IMPORT.matcher(text); imported.find(); ) {
            if (partsSoFar.add(imported.group(1))) {
                out.append("\n// ---- ").append(imported.group(1)).append(" ----\n\n");
                append(text("parts/" + imported.group(1) + ".wesl"), partsSoFar, out);
            }
        }
    }

    private static String text(String path) {
        return FILES.find(path).orElseThrow().text();
    }
}
