package dev.sward.showcase.bench.suite;

/** One measurement beside its baseline, in the same unit and from the same run. Its components are the JSON fields. */
public record BenchRow(String suite, String name, String unit, double value, String baseline, double baselineValue) {}
