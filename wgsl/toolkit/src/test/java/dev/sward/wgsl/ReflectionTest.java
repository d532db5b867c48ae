package dev.sward.wgsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.sward.wgsl.Binding.AddressSpace;
import dev.sward.wgsl.EntryPoint.WorkgroupSize;
import dev.sward.wgsl.WgslType.Scalar;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReflectionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a: vec3<f16>                                  | 0  | 6   | 8
        a: mat3x3<f16>                                | 0  | 24  | 24
        a: vec3f, b: u32                              | 12 | 4   | 16
        p: array<vec2f, 4>, c: vec3f                  | 32 | 12  | 48
        a: array<vec3u, 2>                            | 0  | 32  | 32
        a: f32, b: array<array<vec4f,20>>             | 16 | 320 | 336
        a: f32, b: array<f32, N * 2>                  | 4  | 24  | 28
        @size(20) a: f32, b: vec2f                    | 24 | 8   | 32
        a: f32, @align(1 << 6) b: atomic<u32>         | 64 | 4   | 128
        a: f16, b: Inner                              | 8  | 16  | 24
        """)
    void laysOutStructs(String members, long lastOffset, long lastSize, long size) {
        var struct = Shader.parse("struct S { " + members + " } const N = max(M, 1) + 1; const M = 2;"
                        + "alias Inner = I; struct I { m: mat2x2f }")
                .struct("S");
        assertThat(struct.members().getLast().offset()).isEqualTo(lastOffset);
        assertThat(struct.members().getLast().size()).isEqualTo(lastSize);
        assertThat(struct.size()).isEqualTo(size);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        7 / 2 + 7 % 4 * -1                            ; i32        ; [0.0]
        7 / 2.0                                       ; f32        ; [3.5]
        0xFFFFFFFFu + 2                               ; u32        ; [1.0]
        (1u << 4u) | 3                                ; u32        ; [19.0]
        0x1.8p1 + 0x1f + .5e1                         ; f32        ; [39.0]
        0.1h                                          ; f16        ; [0.0999755859375]
        u32(ceil(log2(1024.0)))                       ; u32        ; [10.0]
        u32(-3.5) + u32(i32(-1))                      ; u32        ; [4.294967295E9]
        1 < 2 && !(2 >= 3)                            ; bool       ; [1.0]
        false && 1 / 0 == 0                           ; bool       ; [0.0]
        vec4(vec2(1, 2), 3.5, 4).wzx                  ; vec3<f32>  ; [4.0, 3.5, 1.0]
        vec2u(vec2f(1.5)) * 3                         ; vec2<u32>  ; [3.0, 3.0]
        mat2x2(1, 2, 3, 4) * vec2(1, 10)              ; vec2<f32>  ; [31.0, 42.0]
        vec2(1, 10) * mat2x2f(1, 2, 3, 4)             ; vec2<f32>  ; [21.0, 43.0]
        (mat2x2(1, 2, 3, 4) * mat2x2(0, 1, 1, 0))[0]  ; vec2<f32>  ; [3.0, 4.0]
        determinant(mat3x3f(2,0,0, 1,3,0, 5,6,4))     ; f32        ; [24.0]
        cross(vec3(1, 0, 0), vec3(0, 1, 0))           ; vec3<f32>  ; [0.0, 0.0, 1.0]
        normalize(vec2(3, 4))                         ; vec2<f32>  ; [0.6, 0.8]
        reflect(vec2(1, -1), vec2(0, 1))              ; vec2<f32>  ; [1.0, 1.0]
        select(vec2(1, 2), vec2(3u), vec2(true,false)); vec2<u32>  ; [3.0, 2.0]
        clamp(5, 1, 3) + abs(-2) + sign(-9)           ; i32        ; [4.0]
        array(1, 2.5)                                 ; array<f32, 2> ; [1.0, 2.5]
        P(1, array(2, 3)).b[1]                        ; u32        ; [3.0]
        P()                                           ; P          ; [0.0, 0.0, 0.0]
        bitcast<f32>(0x3f800000u)                     ; f32        ; [1.0]
        bitcast<u32>(vec2h(1, -2))                    ; u32        ; [3.221240832E9]
        extractBits(-16, 2, 4) + firstLeadingBit(8)   ; i32        ; [-1.0]
        insertBits(0u, 0xFFu, 4, 4)                   ; u32        ; [240.0]
        pack4x8unorm(vec4(1, 0, 0.5, 0))              ; u32        ; [8388863.0]
        unpack2x16snorm(0x80017FFF)                   ; vec2<f32>  ; [1.0, -1.0]
        """)
    void evaluatesConstants(String expression, String type, String components) {
        Constant constant = Shader.parse("const C = " + expression + "; struct P { a: f32, b: array<u32, 2> }")
                .constant("C");
        assertThat(constant.type()).hasToString(type);
        assertThat(constant.components()).hasToString(components);
    }

    @Test
    void refusesToBuildATypeThatWgslLacks() {
        assertThatThrownBy(() -> new WgslType.Vector(5, WgslType.Scalar.F32)).hasMessageEndingWith("2, 3 or 4, not 5");
        assertThatThrownBy(() -> new WgslType.Matrix(4, 1, WgslType.Scalar.F32)).hasMessageContaining("rows");
        assertThatThrownBy(() -> new WgslType.Array(WgslType.Scalar.F32, -1)).hasMessageEndingWith("cannot be -1");
    }

    @Test
    void givesConstantsAsJavaValues() {
        var shader = Shader.parse("const COUNT = 64u; const SCALE = 0.25; const ON = true;");
        assertThat(shader.constant("COUNT").intValue()).isEqualTo(64);
        assertThat(shader.constant("SCALE").floatValue()).isEqualTo(0.25f);
        assertThat(shader.constant("ON").booleanValue()).isTrue();
        assertThatThrownBy(() -> shader.constant("SCALE").intValue()).hasMessageContaining("not an integer");
        assertThatThrownBy(() -> shader.constant("CONT")).hasMessageContaining("did you mean `COUNT`");
    }

    @Test
    void describesBindings() {
        var shader = Shader.parse("""
                const G = 1;
                @group(G) @binding(0) var<storage, read_write> data: array<vec3f>;
                @group(0) @binding(4) var image: texture_storage_2d_array<rgba16float, write>;
                @group(0) @binding(3) var shadow: sampler_comparison;
                @group(0) @binding(2) var depth: texture_depth_multisampled_2d;
                @group(0) @binding(1) var sky: texture_cube_array<u32>;
                @group(0) @binding(0) var<uniform> time: f32;
                """);
        assertThat(shader.bindings())
                .extracting(
                        Binding::group,
                        Binding::addressSpace,
                        Binding::access,
                        it -> it.type().toString())
                .containsExactly(
                        tuple(0, AddressSpace.UNIFORM, Access.READ, "f32"),
                        tuple(0, AddressSpace.HANDLE, Access.READ, "texture_cube_array<u32>"),
                        tuple(0, AddressSpace.HANDLE, Access.READ, "texture_depth_multisampled_2d"),
                        tuple(0, AddressSpace.HANDLE, Access.READ, "sampler_comparison"),
                        tuple(0, AddressSpace.HANDLE, Access.WRITE, "texture_storage_2d_array<rgba16float, write>"),
                        tuple(1, AddressSpace.STORAGE, Access.READ_WRITE, "array<vec3<f32>>"));
        assertThat(shader.binding("data").type().size()).isEqualTo(16);
    }

    @Test
    void findsTheBindingsThatAnEntryPointNames() {
        var shader = Shader.parse("""
                @group(0) @binding(0) var<uniform> a: f32;
                @group(0) @binding(1) var<uniform> b: f32;
                @group(0) @binding(2) var<uniform> position: f32;
                fn helper(b: f32) { if false { _ = a; } _ = b; }
                @fragment fn first(@builtin(position) p: vec4f) { helper(p.b); }
                @compute @workgroup_size(1) fn second() { { let a = 1; _ = a; } let b = b; }
                """);
        assertThat(shader.entryPoint("first").bindings())
                .extracting(Binding::name)
                .containsExactly("a");
        assertThat(shader.entryPoint("second").bindings())
                .extracting(Binding::name)
                .containsExactly("b");
    }

    @Test
    void describesOverridesAndWorkgroups() {
        var shader = Shader.parse("""
                @id(7) override side = 4u;
                override depth: u32;
                override twice = depth * 2;
                override unused = true;
                @compute @workgroup_size(side * 2, 3, twice) fn main() {}
                """);
        assertThat(shader.overrides())
                .extracting(OverrideConstant::key, OverrideConstant::type, OverrideConstant::defaultValue)
                .containsExactly(
                        tuple("7", Scalar.U32, OptionalDouble.of(4)),
                        tuple("depth", Scalar.U32, OptionalDouble.empty()),
                        tuple("twice", Scalar.U32, OptionalDouble.empty()),
                        tuple("unused", Scalar.BOOL, OptionalDouble.of(1)));
        assertThat(shader.entryPoint("main").workgroupSize()).isEqualTo(new WorkgroupSize(8, 3, 0));
        assertThat(shader.entryPoint("main").overrides()).hasSize(3);
    }

    @Test
    void flattensVertexInputs() {
        var main = Shader.parse("""
                        struct Vertex { @location(0) at: vec3f, @location(1 + 1) uv: vec2f }
                        alias V = Vertex;
                        @vertex fn main(v: V, @builtin(instance_index) i: u32) -> @builtin(position) vec4f { return vec4f(); }
                        """).entryPoint("main");
        assertThat(main.inputs())
                .extracting(EntryPoint.Variable::name, EntryPoint.Variable::location, EntryPoint.Variable::builtin)
                .containsExactly(
                        tuple("at", OptionalInt.of(0), Optional.empty()),
                        tuple("uv", OptionalInt.of(2), Optional.empty()),
                        tuple("i", OptionalInt.empty(), Optional.of("instance_index")));
        assertThat(main.outputs().getFirst().builtin()).contains("position");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        struct S { a: vec3 }                                 | 1:15: `vec3` lacks a parameter
        struct S { a: float }                                | 1:15: unknown type `float`
        struct S { a: S }                                    | 1:15: `S` depends on itself
        struct S { a: array<f32, N> } const N = 4 / (1 - 1); | 1:41: division by zero
        struct S { a: array<f32, 0> }                        | 1:26: this is 0
        struct S { a: array<f32, 2.0> }                      | 1:26: expected an integer
        struct S { a: array<f32>, b: f32 }                   | 1:12: a runtime-sized array
        struct S { @align(3) a: f32 }                        | 1:12: `@align` must be a power of two
        struct S { @size(2) a: f32 }                         | 1:18: this is 2, but must be from 4
        struct S { a: array<mat4x4f, 2000000000> }           | 1:15: this type takes 128000000000 bytes
        """)
    void placesFaults(String text, String message) {
        assertThatThrownBy(() -> Shader.parse(text).structs())
                .isInstanceOf(WgslException.class)
                .hasMessageContaining("shader.wgsl:" + message);
    }
}
