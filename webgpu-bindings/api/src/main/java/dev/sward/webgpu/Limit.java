package dev.sward.webgpu;

/** A bound on what an adapter or a device can do. Those from {@link #MAX_NON_SAMPLER_BINDINGS} on are wgpu's own. */
public enum Limit {
    MAX_TEXTURE_DIMENSION_1D("maxTextureDimension1D", 8192),
    MAX_TEXTURE_DIMENSION_2D("maxTextureDimension2D", 8192),
    MAX_TEXTURE_DIMENSION_3D("maxTextureDimension3D", 2048),
    MAX_TEXTURE_ARRAY_LAYERS("maxTextureArrayLayers", 256),
    MAX_BIND_GROUPS("maxBindGroups", 4),
    MAX_BIND_GROUPS_PLUS_VERTEX_BUFFERS("maxBindGroupsPlusVertexBuffers", 24),
    MAX_BINDINGS_PER_BIND_GROUP("maxBindingsPerBindGroup", 1000),
    MAX_DYNAMIC_UNIFORM_BUFFERS_PER_PIPELINE_LAYOUT("maxDynamicUniformBuffersPerPipelineLayout", 8),
    MAX_DYNAMIC_STORAGE_BUFFERS_PER_PIPELINE_LAYOUT("maxDynamicStorageBuffersPerPipelineLayout", 4),
    MAX_SAMPLED_TEXTURES_PER_SHADER_STAGE("maxSampledTexturesPerShaderStage", 16),
    MAX_SAMPLERS_PER_SHADER_STAGE("maxSamplersPerShaderStage", 16),
    MAX_STORAGE_BUFFERS_PER_SHADER_STAGE("maxStorageBuffersPerShaderStage", 8),
    MAX_STORAGE_TEXTURES_PER_SHADER_STAGE("maxStorageTexturesPerShaderStage", 4),
    MAX_UNIFORM_BUFFERS_PER_SHADER_STAGE("maxUniformBuffersPerShaderStage", 12),
    MAX_UNIFORM_BUFFER_BINDING_SIZE("maxUniformBufferBindingSize", 64 << 10),
    MAX_STORAGE_BUFFER_BINDING_SIZE("maxStorageBufferBindingSize", 128 << 20),
    MIN_UNIFORM_BUFFER_OFFSET_ALIGNMENT("minUniformBufferOffsetAlignment", 256),
    MIN_STORAGE_BUFFER_OFFSET_ALIGNMENT("minStorageBufferOffsetAlignment", 256),
    MAX_VERTEX_BUFFERS("maxVertexBuffers", 8),
    MAX_BUFFER_SIZE("maxBufferSize", 256 << 20),
    MAX_VERTEX_ATTRIBUTES("maxVertexAttributes", 16),
    MAX_VERTEX_BUFFER_ARRAY_STRIDE("maxVertexBufferArrayStride", 2048),
    MAX_INTER_STAGE_SHADER_VARIABLES("maxInterStageShaderVariables", 16),
    MAX_COLOR_ATTACHMENTS("maxColorAttachments", 8),
    MAX_COLOR_ATTACHMENT_BYTES_PER_SAMPLE("maxColorAttachmentBytesPerSample", 32),
    MAX_COMPUTE_WORKGROUP_STORAGE_SIZE("maxComputeWorkgroupStorageSize", 16 << 10),
    MAX_COMPUTE_INVOCATIONS_PER_WORKGROUP("maxComputeInvocationsPerWorkgroup", 256),
    MAX_COMPUTE_WORKGROUP_SIZE_X("maxComputeWorkgroupSizeX", 256),
    MAX_COMPUTE_WORKGROUP_SIZE_Y("maxComputeWorkgroupSizeY", 256),
    MAX_COMPUTE_WORKGROUP_SIZE_Z("maxComputeWorkgroupSizeZ", 64),
    MAX_COMPUTE_WORKGROUPS_PER_DIMENSION("maxComputeWorkgroupsPerDimension", 65_535),
    MAX_IMMEDIATE_SIZE("maxImmediateSize"),
    MAX_NON_SAMPLER_BINDINGS("maxNonSamplerBindings", 1_000_000),
    MAX_BINDING_ARRAY_ELEMENTS_PER_SHADER_STAGE("maxBindingArrayElementsPerShaderStage"),
    MAX_BINDING_ARRAY_SAMPLER_ELEMENTS_PER_SHADER_STAGE("maxBindingArraySamplerElementsPerShaderStage");

    private final String specName;
    private final long standard;

    /** A limit without which a feature is useless, so a device gets all that its adapter has. */
    Limit(String specName) {
        this(specName, Long.MAX_VALUE);
    }

    Limit(String specName, long standard) {
        this.specName = specName;
        this.standard = standard;
    }

    /** Returns the name as the specification spells it, such as {@code maxBufferSize}. */
    public String specName() {
        return specName;
    }

    boolean isNative() {
        return compareTo(MAX_NON_SAMPLER_BINDINGS) >= 0;
    }

    /** What a device gets unasked: the specification's default, or the adapter's best if that falls short of it. */
    long defaultOn(Limits adapter) {
        return isAlignment() ? Math.max(standard, adapter.get(this)) : Math.min(standard, adapter.get(this));
    }

    long better(long one, long other) {
        return isAlignment() ? Math.min(one, other) : Math.max(one, other);
    }

    /** Whether a smaller value is the better one. */
    boolean isAlignment() {
        return specName.startsWith("min");
    }
}
