package dev.sward.webgpu;

import dev.sward.webgpu.raw.WebGpu;

/** A guard that the shader compiler adds. See {@link ShaderModuleDescriptor#unsafeWithout}. */
public enum ShaderRuntimeCheck {
    /** Keeps indices within their arrays and textures. */
    BOUNDS_CHECKS(WebGpu.WGPUShaderRuntimeChecks_BoundsChecks()),
    /** Makes every loop finite, so that a driver cannot reason the other guards away. */
    FORCE_LOOP_BOUNDING(WebGpu.WGPUShaderRuntimeChecks_ForceLoopBounding());

    final long bit;

    ShaderRuntimeCheck(long bit) {
        this.bit = bit;
    }
}
