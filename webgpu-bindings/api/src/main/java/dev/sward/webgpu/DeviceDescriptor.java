package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.WGPUCallbackMode_AllowSpontaneous;
import static java.util.Objects.requireNonNull;

import dev.sward.webgpu.raw.WGPUDeviceDescriptor;
import dev.sward.webgpu.raw.WGPUDeviceLostCallbackInfo;
import dev.sward.webgpu.raw.WGPUUncapturedErrorCallbackInfo;
import java.lang.foreign.MemorySegment;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Describes a {@link Device}; by default, with no features and the specification's limits. Each setter returns a copy. */
public final class DeviceDescriptor extends Immutable<DeviceDescriptor> {
    private Map<Limit, Long> requiredLimits = Map.of();
    private boolean adapterLimits;
    String label = "";
    private Set<FeatureName> requiredFeatures = Set.of();
    private Set<FeatureName> optionalFeatures = Set.of();

    private DeviceDescriptor() {}

    /** Returns one with every field at its default. */
    public static DeviceDescriptor defaults() {
        return new DeviceDescriptor();
    }

    /** Sets the name that errors and debuggers show. */
    public DeviceDescriptor label(String label) {
        return with(copy -> copy.label = requireNonNull(label));
    }

    /** Sets the features without which the request fails. */
    public DeviceDescriptor requiredFeatures(FeatureName... requiredFeatures) {
        return with(copy -> copy.requiredFeatures = Enums.setOf(requiredFeatures));
    }

    /** Sets features to turn on if the adapter has them. Not in the specification. */
    public DeviceDescriptor optionalFeatures(FeatureName... optionalFeatures) {
        return with(copy -> copy.optionalFeatures = Enums.setOf(optionalFeatures));
    }

    /** Asks for one limit to be at least this good; the request fails if the adapter falls short of it. */
    public DeviceDescriptor requiredLimit(Limit limit, long value) {
        Map<Limit, Long> changed = new HashMap<>(requiredLimits);
        changed.put(requireNonNull(limit), value);
        return with(copy -> copy.requiredLimits = changed);
    }

    /** Raises every limit to the adapter's best. Not in the specification. */
    public DeviceDescriptor adapterLimits() {
        return with(copy -> copy.adapterLimits = true);
    }

    MemorySegment encode(Call call, Adapter adapter) {
        MemorySegment struct = WGPUDeviceDescriptor.allocate(call);
        call.string(WGPUDeviceDescriptor.label(struct), label);
        Set<FeatureName> features = features(call, adapter);
        WGPUDeviceDescriptor.requiredFeatureCount(struct, features.size());
        WGPUDeviceDescriptor.requiredFeatures(struct, Enums.write(call, features, feature -> feature.value));
        WGPUDeviceDescriptor.requiredLimits(struct, Limits.encode(call, limits(call, adapter)));
        MemorySegment lost = WGPUDeviceDescriptor.deviceLostCallbackInfo(struct);
        WGPUDeviceLostCallbackInfo.mode(lost, WGPUCallbackMode_AllowSpontaneous());
        WGPUDeviceLostCallbackInfo.callback(lost, Callbacks.Errors.LOST);
        WGPUUncapturedErrorCallbackInfo.callback(
                WGPUDeviceDescriptor.uncapturedErrorCallbackInfo(struct), Callbacks.Errors.UNCAPTURED);
        return struct;
    }

    private Set<FeatureName> features(Call call, Adapter adapter) {
        Set<FeatureName> features = new HashSet<>(optionalFeatures);
        features.retainAll(adapter.features());
        for (FeatureName feature : requiredFeatures) {
            if (!adapter.features().contains(feature)) {
                throw call.fail(Diagnostic.UNSUPPORTED_FEATURE, adapter.info(), feature);
            }
            features.add(feature);
        }
        return features;
    }

    private Map<Limit, Long> limits(Call call, Adapter adapter) {
        Map<Limit, Long> limits = new EnumMap<>(Limit.class);
        // Every limit is stated, as wgpu would give a whole tier of low ones to an adapter that misses one default.
        for (Limit limit : Limit.values()) {
            limits.put(limit, adapterLimits ? adapter.limits().get(limit) : limit.defaultOn(adapter.limits()));
        }
        requiredLimits.forEach((limit, value) -> {
            long best = adapter.limits().get(limit);
            boolean possible = limit.isAlignment()
                    ? value >= best && value <= Integer.MAX_VALUE && Long.bitCount(value) == 1
                    : value >= 0 && value <= best;
            if (!possible) {
                throw call.fail(Diagnostic.UNSUPPORTED_LIMIT, adapter.info(), limit.specName(), value, best);
            }
            limits.merge(limit, value, limit::better);
        });
        return limits;
    }
}
