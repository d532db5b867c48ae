package dev.sward.webgpu;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Says which adapter and device {@link Gpu#open(GpuOptions)} opens. Immutable: each setter returns a copy. */
public final class GpuOptions extends Immutable<GpuOptions> {
    DeviceDescriptor device = DeviceDescriptor.defaults();

    @Nullable
    BackendType backend;

    String adapter = "";
    PowerPreference powerPreference = PowerPreference.HIGH_PERFORMANCE;

    @Nullable
    SurfaceSource surface;

    InstanceDescriptor instance = InstanceDescriptor.defaults();

    private GpuOptions() {}

    /** Returns one with every field at its default. */
    public static GpuOptions defaults() {
        return new GpuOptions();
    }

    /** Takes only an adapter of this graphics API. By default GL is tried last. */
    public GpuOptions backend(BackendType backend) {
        return with(copy -> copy.backend = requireNonNull(backend));
    }

    /** Takes the best adapter whose {@link AdapterInfo#toString() description} contains this text, in any case. */
    public GpuOptions adapter(String adapter) {
        return with(copy -> copy.adapter = requireNonNull(adapter));
    }

    /** Prefers the fastest adapter, which is the default, or the most frugal. */
    public GpuOptions powerPreference(PowerPreference powerPreference) {
        return with(copy -> copy.powerPreference = requireNonNull(powerPreference));
    }

    /** Makes {@link Gpu#surface()} for this window, and takes only an adapter that can present to it. */
    public GpuOptions surface(SurfaceSource surface) {
        return with(copy -> copy.surface = requireNonNull(surface));
    }

    /** Sets the instance's rarer options, such as debugging flags. */
    public GpuOptions instance(InstanceDescriptor instance) {
        return with(copy -> copy.instance = requireNonNull(instance));
    }

    /** Sets the features without which opening fails. */
    public GpuOptions requiredFeatures(FeatureName... features) {
        return with(copy -> copy.device = device.requiredFeatures(features));
    }

    /** Sets features to turn on if the adapter has them; {@link Device#features()} then tells. */
    public GpuOptions optionalFeatures(FeatureName... features) {
        return with(copy -> copy.device = device.optionalFeatures(features));
    }

    /** Asks for one limit to be at least this good; opening fails if the adapter falls short of it. */
    public GpuOptions requiredLimit(Limit limit, long value) {
        return with(copy -> copy.device = device.requiredLimit(limit, value));
    }

    /** Raises every limit from the specification's default to the adapter's best. */
    public GpuOptions adapterLimits() {
        return with(copy -> copy.device = device.adapterLimits());
    }
}
