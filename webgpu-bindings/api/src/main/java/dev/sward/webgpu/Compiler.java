package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateComputePipeline;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateRenderPipeline;

import java.lang.foreign.MemorySegment;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs wgpu's shader compiler, which recurses over its input with no bound, on a thread whose stack is sized for the
 * worst that the source could do. Only the pages that it touches take memory.
 */
final class Compiler {
    static final int MAX_OPERATORS = 250_000;

    private static final long BASE_STACK_BYTES = 16L << 20;
    // One level of nesting takes the parser about 3.5 KiB.
    private static final long STACK_BYTES_PER_OPERATOR = 6L << 10;
    private static final String OPERATORS = "([{<>+-*/%&|^!~=?";

    private static final String THREAD_NAME = "webgpu-compiler";

    private Compiler() {}

    static boolean isCompiling() {
        return Thread.currentThread().getName().equals(THREAD_NAME);
    }

    /** Counts the characters that can each deepen a syntax tree, or lengthen a chain of declarations, by one. */
    static int countOperators(String source) {
        int count = 0;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            boolean member = c == '.' && i + 1 < source.length() && !Character.isDigit(source.charAt(i + 1));
            if (member || OPERATORS.indexOf(c) >= 0) {
                count++;
            }
        }
        return count;
    }

    static ShaderModule createShaderModule(Device device, ShaderModuleDescriptor descriptor) {
        String label = descriptor.label;
        int complexity = descriptor.complexity();
        if (complexity > MAX_OPERATORS) {
            String reason = "the source has " + complexity + " operators and brackets; the limit is " + MAX_OPERATORS;
            throw new ShaderCompilationException(label, 0, 0, 0, reason, "");
        }
        return await(onLargeStack(complexity, () -> {
            try (Call call = Call.creating(device, ShaderModule.class, label)) {
                var module = new ShaderModule(device, descriptor.compile(call, device), descriptor, complexity);
                Optional<String> report = call.validationError();
                if (report.isPresent()) {
                    module.close();
                    throw ErrorText.shaderError(label, descriptor.code, report.get());
                }
                return call.adopt(module);
            }
        }));
    }

    static CompletableFuture<ComputePipeline> startPipeline(Device device, ComputePipelineDescriptor descriptor) {
        return startPipeline(
                descriptor.module.complexity,
                () -> Call.creating(device, ComputePipeline.class, descriptor.label),
                descriptor::encode,
                struct -> new ComputePipeline(
                        device, wgpuDeviceCreateComputePipeline(device.pointer, struct), descriptor.label));
    }

    static CompletableFuture<RenderPipeline> startPipeline(Device device, RenderPipelineDescriptor descriptor) {
        return startPipeline(
                descriptor.complexity(),
                () -> Call.creating(device, RenderPipeline.class, descriptor.label),
                call -> descriptor.encode(call, device),
                struct -> new RenderPipeline(
                        device, wgpuDeviceCreateRenderPipeline(device.pointer, struct), descriptor.label));
    }

    /** Returns once the compiling thread holds what the descriptor names, so that the caller is free to close that. */
    private static <T extends Pipeline> CompletableFuture<T> startPipeline(
            int complexity,
            Supplier<Call> begin,
            Function<Call, MemorySegment> encode,
            Function<MemorySegment, T> create) {
        var held = new CompletableFuture<Boolean>();
        CompletableFuture<T> pipeline = onLargeStack(complexity, () -> {
            try (Call call = begin.get()) {
                MemorySegment struct = encode.apply(call);
                held.complete(true);
                return call.adopt(create.apply(struct));
            } finally {
                held.complete(false);
            }
        });
        held.join();
        return pipeline;
    }

    static <T> CompletableFuture<T> onLargeStack(int complexity, Supplier<T> work) {
        Scratch.ofThread().requireNotLogging(() -> new Subject("Compiler", ""));
        Thread.Builder threads = Thread.ofPlatform()
                .name(THREAD_NAME)
                .daemon()
                .stackSize(BASE_STACK_BYTES + complexity * STACK_BYTES_PER_OPERATOR);
        return CompletableFuture.supplyAsync(work, threads::start);
    }

    /** Waits for the result, and throws a failure as if it had happened on this thread. */
    static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof WebGpuException failure) {
                failure.fillInStackTrace();
                throw failure;
            }
            throw e;
        }
    }
}
