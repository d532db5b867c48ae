package dev.sward.webgpu;

import static java.util.Objects.requireNonNull;

import dev.sward.webgpu.raw.WGPUComputeState;
import dev.sward.webgpu.raw.WGPUConstantEntry;
import java.lang.foreign.MemorySegment;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A shader module, its entry point and the values of its {@code override} constants. Immutable: each setter returns a
 * copy. It is checked when the pipeline is created.
 *
 * @param <T> the subclass, which setters return
 */
public abstract class ProgrammableStage<T extends ProgrammableStage<T>> extends Immutable<T> {
    // Mesa 22's lavapipe notes each uniform that a branch reads in a table, with eight times the right stride.
    // For later buffers than these, that writes over the pipeline's pointers or past its end, into the heap.
    private static final int LAVAPIPE_COMPUTE_UNIFORMS = 7;
    private static final int LAVAPIPE_FRAGMENT_UNIFORMS = 10;

    final ShaderModule module;
    String entryPoint = "";
    Map<String, Double> constants = Map.of();

    ProgrammableStage(ShaderModule module) {
        this.module = requireNonNull(module);
    }

    /** Names the entry point. It may be left out if the module has only one for this stage. */
    public final T entryPoint(String entryPoint) {
        return with(copy -> copy.entryPoint = requireNonNull(entryPoint));
    }

    /** Sets an override constant, by its name or its {@code @id}. For a {@code bool}, 0 is false and 1 is true. */
    public final T constant(String name, double value) {
        return constants(Map.of(name, value));
    }

    /** Sets several override constants, and keeps those set before. */
    public final T constants(Map<String, ? extends Number> values) {
        Map<String, Double> changed = new TreeMap<>(constants);
        values.forEach((name, value) -> changed.put(name, value.doubleValue()));
        return with(copy -> copy.constants = changed);
    }

    /** Makes the checks of a stage against its layout that wgpu and the driver leave out. */
    final void validate(Call call, ShaderStage stage, @Nullable PipelineLayout layout) {
        if ((layout == null || !layout.hasImmediates) && module.usesMoreThan(0, "immediate", stage, entryPoint)) {
            throw call.fail(Diagnostic.NO_IMMEDIATES, stage);
        }
        if (stage != ShaderStage.VERTEX && module.device.adapterInfo().isLavapipe22()) {
            int most = stage == ShaderStage.COMPUTE ? LAVAPIPE_COMPUTE_UNIFORMS : LAVAPIPE_FRAGMENT_UNIFORMS;
            if (layout == null
                    ? module.usesMoreThan(most, "uniform", stage, entryPoint)
                    : layout.uniformBuffers(stage) > most) {
                throw call.fail(Diagnostic.MANY_UNIFORMS, most, stage);
            }
        }
    }

    /** Fills in a compute state. Vertex and fragment states begin with the same fields. */
    final void encodeStage(Call call, MemorySegment struct) {
        WGPUComputeState.module(struct, call.hold(module));
        call.string(WGPUComputeState.entryPoint(struct), entryPoint);
        WGPUComputeState.constantCount(struct, constants.size());
        WGPUComputeState.constants(
                struct, call.array(WGPUConstantEntry.layout(), constants.entrySet(), (constant, slot) -> {
                    call.string(WGPUConstantEntry.key(slot), constant.getKey());
                    WGPUConstantEntry.value(slot, constant.getValue());
                }));
    }
}
