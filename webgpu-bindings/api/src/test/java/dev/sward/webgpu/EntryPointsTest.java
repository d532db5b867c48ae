package dev.sward.webgpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the scan for uses to wgpu's own: an empty layout suits an entry point only if it uses no binding. */
class EntryPointsTest extends OnGpu {
    private static final String VARIABLE = "@group(0) @binding(0) var<uniform> extra: u32;";

    private static String shader(String body, String variable) {
        return "@compute @workgroup_size(1) fn main() { " + body + " }" + variable + """
            struct Pair { extra: u32 }
            fn reads() { _ = extra; }
            fn takes(extra: u32) { _ = extra; }
            fn hides() { var<function> extra = 1; _ = extra; }
            @compute @workgroup_size(1) fn other() { reads(); }
            """;
    }

    private void createWithNoBindings(String wgsl) {
        device.createComputePipeline(ComputePipelineDescriptor.of(device.createShaderModule(wgsl))
                .entryPoint("main")
                .layout(device.createPipelineLayout()));
    }

    private void assertUsed(String wgsl) {
        assertThatThrownBy(() -> createWithNoBindings(wgsl))
                .hasMessageContaining("not available in the pipeline layout");
        assertThat(new EntryPoints(wgsl).count(ShaderStage.COMPUTE, "main", "uniform"))
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_ = extra;",
                "if true { reads(); }",
                "let extra = extra;",
                "let copy = extra; let extra = 1;",
                "{ let extra = 1.; } _ = extra;",
                "for (var extra = 0; extra < 1; extra++) {} _ = extra;",
                "for (var i: u32 = extra; i < 1; i++) { let extra = 1; }",
                "/* https://example.com */ _ = extra;",
                "/* // /* \n */ */ _ = extra;",
                "_ = 2*/* twice */extra;",
                "// a form feed ends a line\f_ = extra;"
            })
    void findsAUse(String body) {
        assertUsed(shader(body, VARIABLE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"var <uniform,> extra", "var<uniform>\u200Eextra", "var/* // */<uniform> extra"})
    void findsADeclaration(String declaration) {
        assertUsed(shader("reads();", "@group(0) @binding(0) " + declaration + ": u32;"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/* /* */ extra */ // extra\n",
                "let extra = 1; { _ = extra; }",
                "for (var extra = 0; extra < 1; extra++) { _ = extra; }",
                "loop { let extra = true; continuing { break if extra; } }",
                "_ = Pair().extra;",
                "takes(1); hides();",
                "let extra\u00B7large = 1; _ = extra\u00B7large;"
            })
    void findsNoUse(String body) {
        String wgsl = shader(body, VARIABLE);
        createWithNoBindings(wgsl);
        assertThat(new EntryPoints(wgsl).count(ShaderStage.COMPUTE, "main", "uniform"))
                .isZero();
    }

    @Test
    void takesAStagesOnlyEntryPointWithNoName() {
        var entryPoints = new EntryPoints(VARIABLE + "@fragment fn paint() { _ = extra; }");
        assertThat(entryPoints.count(ShaderStage.FRAGMENT, "", "uniform")).isOne();
        assertThat(entryPoints.count(ShaderStage.VERTEX, "", "uniform")).isZero();
    }
}
