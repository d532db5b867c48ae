package dev.sward.webgpu;

import dev.sward.webgpu.raw.WebGpu;

/** A debugging or compatibility switch of an instance. Not in the specification. */
public enum InstanceFlag {
    /** Puts debug information in shaders and objects. */
    DEBUG(WebGpu.WGPUInstanceFlag_Debug()),
    /** Turns on the backend's own validation layers, where they are installed. */
    VALIDATION(WebGpu.WGPUInstanceFlag_Validation()),
    /** Lets those layers instrument shaders too, which is slow. */
    GPU_BASED_VALIDATION(WebGpu.WGPUInstanceFlag_GPUBasedValidation()),
    /** Keeps labels from the driver. */
    DISCARD_HAL_LABELS(WebGpu.WGPUInstanceFlag_DiscardHalLabels()),
    /** Lists adapters whose drivers do not claim conformance. */
    ALLOW_UNDERLYING_NONCOMPLIANT_ADAPTER(WebGpu.WGPUInstanceFlag_AllowUnderlyingNoncompliantAdapter()),
    /** Resolves timestamps to nanoseconds on the GPU. */
    AUTOMATIC_TIMESTAMP_NORMALIZATION(WebGpu.WGPUInstanceFlag_AutomaticTimestampNormalization()),
    /** Lets wgpu's environment variables, such as {@code WGPU_VALIDATION}, turn these flags on. */
    WITH_ENV(WebGpu.WGPUInstanceFlag_WithEnv());

    final long bit;

    InstanceFlag(long bit) {
        this.bit = bit;
    }
}
