package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.WGPUSType_ShaderSourceGLSL;
import static dev.sward.webgpu.raw.WebGpu.WGPUSType_ShaderSourceSPIRV;
import static dev.sward.webgpu.raw.WebGpu.WGPUSType_ShaderSourceWGSL;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateShaderModule;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateShaderModuleTrusted;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.util.Objects.requireNonNull;

import dev.sward.webgpu.raw.WGPUShaderDefine;
import dev.sward.webgpu.raw.WGPUShaderModuleDescriptor;
import dev.sward.webgpu.raw.WGPUShaderSourceGLSL;
import dev.sward.webgpu.raw.WGPUShaderSourceSPIRV;
import dev.sward.webgpu.raw.WGPUShaderSourceWGSL;
import java.lang.foreign.MemorySegment;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes a {@link ShaderModule}. Immutable: each setter returns a copy. */
public final class ShaderModuleDescriptor extends Immutable<ShaderModuleDescriptor> {
    final String code;
    private final @Nullable ShaderStage glslStage;
    private final int @Nullable [] spirv;
    private Map<String, String> defines = Map.of();
    private Set<ShaderRuntimeCheck> omittedChecks = Set.of();
    String label = "";

    private ShaderModuleDescriptor(String code, @Nullable ShaderStage glslStage, int @Nullable [] spirv) {
        this.code = requireNonNull(code);
        this.glslStage = glslStage;
        this.spirv = spirv;
    }

    /** Describes a module of WGSL. */
    public static ShaderModuleDescriptor of(String wgsl) {
        return new ShaderModuleDescriptor(wgsl, null, null);
    }

    /** Describes one stage in Vulkan's GLSL, whose entry point is {@code main}. Not in the specification. */
    public static ShaderModuleDescriptor glsl(ShaderStage stage, String glsl) {
        return new ShaderModuleDescriptor(glsl, requireNonNull(stage), null);
    }

    /** Describes a module of SPIR-V, which wgpu translates and validates like any other. Not in the specification. */
    public static ShaderModuleDescriptor spirv(int[] words) {
        return new ShaderModuleDescriptor("", null, words.clone());
    }

    /** Sets the name that errors show, which is best the file's name. */
    public ShaderModuleDescriptor label(String label) {
        return with(copy -> copy.label = requireNonNull(label));
    }

    /** Sets the preprocessor's macros. Only GLSL has any. */
    public ShaderModuleDescriptor defines(Map<String, String> defines) {
        return with(copy -> copy.defines = Map.copyOf(defines));
    }

    /**
     * Compiles without some guards, for speed. <b>This leaves the safe API:</b> a shader that then reads out of bounds
     * or loops for ever can corrupt memory or end the process. Not in the specification.
     */
    public ShaderModuleDescriptor unsafeWithout(ShaderRuntimeCheck... checks) {
        return with(copy -> copy.omittedChecks = Enums.setOf(checks));
    }

    boolean isWgsl() {
        return glslStage == null && spirv == null;
    }

    /** An upper bound on how deeply the compiler can recurse over this source. */
    int complexity() {
        return spirv != null ? Math.min(spirv.length, Compiler.MAX_OPERATORS) : Compiler.countOperators(code);
    }

    MemorySegment compile(Call call, Device device) {
        MemorySegment struct = WGPUShaderModuleDescriptor.allocate(call);
        call.string(WGPUShaderModuleDescriptor.label(struct), label);
        if (spirv != null) {
            MemorySegment source = call.chain(struct, WGPUShaderSourceSPIRV.layout(), WGPUSType_ShaderSourceSPIRV());
            WGPUShaderSourceSPIRV.codeSize(source, spirv.length);
            WGPUShaderSourceSPIRV.code(source, call.allocateFrom(JAVA_INT, spirv));
        } else if (glslStage != null) {
            MemorySegment source = call.chain(struct, WGPUShaderSourceGLSL.layout(), WGPUSType_ShaderSourceGLSL());
            WGPUShaderSourceGLSL.stage(source, glslStage.bit);
            call.string(WGPUShaderSourceGLSL.code(source), code);
            WGPUShaderSourceGLSL.defineCount(source, defines.size());
            WGPUShaderSourceGLSL.defines(
                    source, call.array(WGPUShaderDefine.layout(), defines.entrySet(), (define, slot) -> {
                        call.string(WGPUShaderDefine.name(slot), define.getKey());
                        call.string(WGPUShaderDefine.value(slot), define.getValue());
                    }));
        } else {
            MemorySegment source = call.chain(struct, WGPUShaderSourceWGSL.layout(), WGPUSType_ShaderSourceWGSL());
            call.string(WGPUShaderSourceWGSL.code(source), code);
        }
        if (omittedChecks.isEmpty()) {
            return wgpuDeviceCreateShaderModule(device.pointer, struct);
        }
        Set<ShaderRuntimeCheck> kept = EnumSet.complementOf(EnumSet.copyOf(omittedChecks));
        return wgpuDeviceCreateShaderModuleTrusted(device.pointer, struct, Enums.mask(kept, check -> check.bit));
    }
}
