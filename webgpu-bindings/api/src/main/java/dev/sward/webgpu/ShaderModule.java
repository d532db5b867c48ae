package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuShaderModuleRelease;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A compiled shader. It may be closed as soon as its pipelines are created. */
public final class ShaderModule extends DeviceObject {
    // Freeing a module recurses over its blocks too. Up to this size, any thread's stack is enough for that.
    private static final int SHALLOW_OPERATORS = 1000;
    // The compiler bounds how deeply braces nest, but each else-if lies one block deeper than the last.
    private static final int SHALLOW_ELSES = 1000;

    final int complexity;
    private final String code;
    private final boolean isWgsl;
    private @Nullable EntryPoints entryPoints;

    ShaderModule(Device device, MemorySegment pointer, ShaderModuleDescriptor descriptor, int complexity) {
        super(device, pointer, descriptor.label);
        code = descriptor.code;
        isWgsl = descriptor.isWgsl();
        this.complexity = complexity;
    }

    /** Whether an entry point uses more than so many variables in an address space. Most sources need no parsing. */
    synchronized boolean usesMoreThan(int most, String addressSpace, ShaderStage stage, String entryPoint) {
        if (!isWgsl || !mentionsMoreThan(most, addressSpace)) {
            return false;
        }
        if (entryPoints == null) {
            entryPoints = new EntryPoints(code);
        }
        return entryPoints.count(stage, entryPoint, addressSpace) > most;
    }

    @Override
    void release() {
        if (complexity <= SHALLOW_OPERATORS) {
            wgpuShaderModuleRelease(pointer);
        } else if (mentionsMoreThan(SHALLOW_ELSES, "else")) {
            // Pipelines and their commands share the module, and the last of them would free it on any thread.
            device.releaseLast(this::releaseOnLargeStack);
        } else {
            releaseOnLargeStack();
        }
    }

    private void releaseOnLargeStack() {
        Compiler.await(Compiler.onLargeStack(complexity, () -> {
            wgpuShaderModuleRelease(pointer);
            return this;
        }));
    }

    private boolean mentionsMoreThan(int most, String word) {
        return code.split(word, most + 2).length > most + 1;
    }
}
