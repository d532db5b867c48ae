package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuSupportedFeaturesFreeMembers;

import dev.sward.webgpu.raw.WGPUSupportedFeatures;
import dev.sward.webgpu.raw.WebGpu;
import java.lang.foreign.MemorySegment;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * An optional ability of an adapter, which a device has only if it was asked for. Those from {@link #IMMEDIATES} on are
 * wgpu's own, not in the specification.
 */
public enum FeatureName {
    CORE_FEATURES_AND_LIMITS(WebGpu.WGPUFeatureName_CoreFeaturesAndLimits()),
    DEPTH_CLIP_CONTROL(WebGpu.WGPUFeatureName_DepthClipControl()),
    DEPTH32_FLOAT_STENCIL8(WebGpu.WGPUFeatureName_Depth32FloatStencil8()),
    TEXTURE_COMPRESSION_BC(WebGpu.WGPUFeatureName_TextureCompressionBC()),
    TEXTURE_COMPRESSION_BC_SLICED_3D(WebGpu.WGPUFeatureName_TextureCompressionBCSliced3D()),
    TEXTURE_COMPRESSION_ETC2(WebGpu.WGPUFeatureName_TextureCompressionETC2()),
    TEXTURE_COMPRESSION_ASTC(WebGpu.WGPUFeatureName_TextureCompressionASTC()),
    TEXTURE_COMPRESSION_ASTC_SLICED_3D(WebGpu.WGPUFeatureName_TextureCompressionASTCSliced3D()),
    TIMESTAMP_QUERY(WebGpu.WGPUFeatureName_TimestampQuery()),
    INDIRECT_FIRST_INSTANCE(WebGpu.WGPUFeatureName_IndirectFirstInstance()),
    SHADER_F16(WebGpu.WGPUFeatureName_ShaderF16()),
    RG11B10_UFLOAT_RENDERABLE(WebGpu.WGPUFeatureName_RG11B10UfloatRenderable()),
    BGRA8_UNORM_STORAGE(WebGpu.WGPUFeatureName_BGRA8UnormStorage()),
    FLOAT32_FILTERABLE(WebGpu.WGPUFeatureName_Float32Filterable()),
    FLOAT32_BLENDABLE(WebGpu.WGPUFeatureName_Float32Blendable()),
    CLIP_DISTANCES(WebGpu.WGPUFeatureName_ClipDistances()),
    DUAL_SOURCE_BLENDING(WebGpu.WGPUFeatureName_DualSourceBlending()),
    /** The specification's subgroups, which wgpu-native 29 never offers: it has {@link #SUBGROUP} instead. */
    SUBGROUPS(WebGpu.WGPUFeatureName_Subgroups()),
    TEXTURE_FORMATS_TIER1(WebGpu.WGPUFeatureName_TextureFormatsTier1()),
    TEXTURE_FORMATS_TIER2(WebGpu.WGPUFeatureName_TextureFormatsTier2()),
    PRIMITIVE_INDEX(WebGpu.WGPUFeatureName_PrimitiveIndex()),
    TEXTURE_COMPONENT_SWIZZLE(WebGpu.WGPUFeatureName_TextureComponentSwizzle()),
    IMMEDIATES(WebGpu.WGPUNativeFeature_Immediates()),
    TEXTURE_ADAPTER_SPECIFIC_FORMAT_FEATURES(WebGpu.WGPUNativeFeature_TextureAdapterSpecificFormatFeatures()),
    MULTI_DRAW_INDIRECT_COUNT(WebGpu.WGPUNativeFeature_MultiDrawIndirectCount()),
    VERTEX_WRITABLE_STORAGE(WebGpu.WGPUNativeFeature_VertexWritableStorage()),
    TEXTURE_BINDING_ARRAY(WebGpu.WGPUNativeFeature_TextureBindingArray()),
    SAMPLED_TEXTURE_AND_STORAGE_BUFFER_ARRAY_NON_UNIFORM_INDEXING(
            WebGpu.WGPUNativeFeature_SampledTextureAndStorageBufferArrayNonUniformIndexing()),
    PIPELINE_STATISTICS_QUERY(WebGpu.WGPUNativeFeature_PipelineStatisticsQuery()),
    STORAGE_RESOURCE_BINDING_ARRAY(WebGpu.WGPUNativeFeature_StorageResourceBindingArray()),
    PARTIALLY_BOUND_BINDING_ARRAY(WebGpu.WGPUNativeFeature_PartiallyBoundBindingArray()),
    TEXTURE_FORMAT_16BIT_NORM(WebGpu.WGPUNativeFeature_TextureFormat16bitNorm()),
    MAPPABLE_PRIMARY_BUFFERS(WebGpu.WGPUNativeFeature_MappablePrimaryBuffers()),
    BUFFER_BINDING_ARRAY(WebGpu.WGPUNativeFeature_BufferBindingArray()),
    STORAGE_TEXTURE_ARRAY_NON_UNIFORM_INDEXING(WebGpu.WGPUNativeFeature_StorageTextureArrayNonUniformIndexing()),
    ADDRESS_MODE_CLAMP_TO_ZERO(WebGpu.WGPUNativeFeature_AddressModeClampToZero()),
    ADDRESS_MODE_CLAMP_TO_BORDER(WebGpu.WGPUNativeFeature_AddressModeClampToBorder()),
    POLYGON_MODE_LINE(WebGpu.WGPUNativeFeature_PolygonModeLine()),
    POLYGON_MODE_POINT(WebGpu.WGPUNativeFeature_PolygonModePoint()),
    CONSERVATIVE_RASTERIZATION(WebGpu.WGPUNativeFeature_ConservativeRasterization()),
    CLEAR_TEXTURE(WebGpu.WGPUNativeFeature_ClearTexture()),
    SHADER_F64(WebGpu.WGPUNativeFeature_ShaderF64()),
    SHADER_I16(WebGpu.WGPUNativeFeature_ShaderI16()),
    SHADER_EARLY_DEPTH_TEST(WebGpu.WGPUNativeFeature_ShaderEarlyDepthTest()),
    /** wgpu's subgroup operations, in compute and fragment shaders. A shader needs no {@code enable} for them. */
    SUBGROUP(WebGpu.WGPUNativeFeature_Subgroup()),
    SUBGROUP_VERTEX(WebGpu.WGPUNativeFeature_SubgroupVertex()),
    SUBGROUP_BARRIER(WebGpu.WGPUNativeFeature_SubgroupBarrier()),
    TIMESTAMP_QUERY_INSIDE_ENCODERS(WebGpu.WGPUNativeFeature_TimestampQueryInsideEncoders()),
    TIMESTAMP_QUERY_INSIDE_PASSES(WebGpu.WGPUNativeFeature_TimestampQueryInsidePasses()),
    SHADER_INT64(WebGpu.WGPUNativeFeature_ShaderInt64()),
    SHADER_FLOAT32_ATOMIC(WebGpu.WGPUNativeFeature_ShaderFloat32Atomic()),
    TEXTURE_ATOMIC(WebGpu.WGPUNativeFeature_TextureAtomic()),
    SHADER_INT64_ATOMIC_MIN_MAX(WebGpu.WGPUNativeFeature_ShaderInt64AtomicMinMax()),
    SHADER_INT64_ATOMIC_ALL_OPS(WebGpu.WGPUNativeFeature_ShaderInt64AtomicAllOps()),
    SHADER_BARYCENTRICS(WebGpu.WGPUNativeFeature_ShaderBarycentrics()),
    MULTISAMPLE_ARRAY(WebGpu.WGPUNativeFeature_MultisampleArray()),
    SHADER_PER_VERTEX(WebGpu.WGPUNativeFeature_ShaderPerVertex()),
    SHADER_DRAW_INDEX(WebGpu.WGPUNativeFeature_ShaderDrawIndex()),
    MEMORY_DECORATION_COHERENT(WebGpu.WGPUNativeFeature_MemoryDecorationCoherent()),
    MEMORY_DECORATION_VOLATILE(WebGpu.WGPUNativeFeature_MemoryDecorationVolatile());

    final int value;

    FeatureName(int value) {
        this.value = value;
    }

    /** Returns the name as the specification spells it, such as {@code timestamp-query}. */
    public String specName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-').replaceAll("(?<=\\d)-(?=unorm|u?float(?!\\d))", "");
    }

    /** Reads the list that {@code query} fills in, and frees it. */
    static Set<FeatureName> read(Call call, Consumer<MemorySegment> query) {
        MemorySegment list = WGPUSupportedFeatures.allocate(call);
        query.accept(list);
        Set<FeatureName> features = EnumSet.noneOf(FeatureName.class);
        features.addAll(Enums.read(
                WGPUSupportedFeatures.features(list),
                WGPUSupportedFeatures.featureCount(list),
                values(),
                feature -> feature.value));
        wgpuSupportedFeaturesFreeMembers(list);
        return Collections.unmodifiableSet(features);
    }
}
