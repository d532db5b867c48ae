package dev.sward.webgpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShaderErrorTest extends OnGpu {
    private ShaderCompilationException errorIn(ShaderModuleDescriptor shader) {
        return catchThrowableOfType(
                ShaderCompilationException.class, () -> device.createShaderModule(shader.label("a.wgsl")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fn f() {\n    let a = wrong;\n}",
                "fn f() {\r\n\t\tlet a = wrong;\r\n}",
                "fn f() {\n    /* é漢😀 */ let a = wrong;\n}",
                "@group(0) @binding(0) var<uniform> wrong: f32;\nfn f() { wrong = 1; }"
            })
    void pointsAtTheFault(String source) {
        ShaderCompilationException error = errorIn(ShaderModuleDescriptor.of(source));
        String line = source.lines().toList().get(1);
        int column = line.codePointCount(0, line.indexOf("wrong")) + 1;
        assertThat(new int[] {error.line(), error.column()}).containsExactly(2, column);
        assertThat(error).hasMessageStartingWith("a.wgsl:2:" + column + ": " + error.reason());
    }

    @Test
    void spellsTypesAsWgslDoes() {
        assertThat(errorIn(ShaderModuleDescriptor.of("fn f(a: vec2u, b: vec3f) { _ = a % b; }"))
                        .reason())
                .contains("vec2<u32>", "vec3<f32>");
    }

    @Test
    void pointsIntoGlsl() {
        assertThat(errorIn(ShaderModuleDescriptor.glsl(ShaderStage.COMPUTE, "#version 450\nvoid main() { wrong; }")))
                .hasMessage("a.wgsl:2:15: UnknownVariable(\"wrong\")");
    }

    @Test
    void compilesALongSumOnAThreadWithASmallStack() throws InterruptedException {
        String source = "fn f(x: f32) -> f32 { return x" + " + x".repeat(3000) + "; }";
        var outcome = new Object[1];
        Thread.ofPlatform()
                .stackSize(256 << 10)
                .start(() -> {
                    try (ShaderModule module = device.createShaderModule(source)) {
                        outcome[0] = module;
                    }
                })
                .join();
        assertThat(outcome[0]).isInstanceOf(ShaderModule.class);
    }
}
