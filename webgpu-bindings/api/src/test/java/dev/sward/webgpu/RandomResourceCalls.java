package dev.sward.webgpu;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;

/** Random calls outside an encoder: they create objects, move data through them, and close or destroy them. */
final class RandomResourceCalls {
    private final Dice dice;
    private final Tally calls;
    private final RandomObjects make;
    private final Queue queue;

    RandomResourceCalls(Dice dice, Tally calls, RandomObjects make, Queue queue) {
        this.dice = dice;
        this.calls = calls;
        this.make = make;
        this.queue = queue;
    }

    void create() {
        switch (dice.below(16)) {
            case 0, 1, 2 -> calls.make("createBuffer", make::buffer);
            case 3, 4, 5 -> calls.make("createTexture", make::texture);
            case 6 -> calls.make("createView", make::view);
            case 7 -> calls.make("createSampler", make::sampler);
            case 8 -> calls.make("createBindGroupLayout", make::bindGroupLayout);
            case 9, 10, 11 -> calls.make("createBindGroup", make::bindGroup);
            case 12 -> calls.make("createPipelineLayout", make::pipelineLayout);
            case 13 -> calls.make("createQuerySet", make::querySet);
            case 14 -> calls.make("createRenderPipeline", make::renderPipeline);
            default -> {
                if (dice.flip()) {
                    calls.make("createShaderModule", make::shaderModule);
                } else {
                    calls.make("createComputePipeline", make::computePipeline);
                }
            }
        }
    }

    private Buffer mapped() {
        return dice.pick(Buffer.class, buffer -> buffer.mapState() != BufferMapState.UNMAPPED);
    }

    void move() {
        switch (dice.below(11)) {
            case 0 ->
                calls.call(
                        "writeBuffer",
                        () -> queue.writeBuffer(dice.buffer(BufferUsage.COPY_DST), dice.aLong(0), smallNumbers()));
            case 1 ->
                calls.call(
                        "writeTexture",
                        () -> queue.writeTexture(
                                make.texels(),
                                MemorySegment.ofArray(new byte[dice.of(0, 63, 1024, 1024)]),
                                make.texelLayout(),
                                make.extent()));
            case 2 ->
                calls.call(
                        "map",
                        () -> dice.buffer(BufferUsage.MAP_READ)
                                .map(dice.mostly(MapMode.READ, MapMode.values()), dice.aLong(0), dice.aLong(256)));
            case 3 ->
                calls.call(
                        "mapAsync",
                        () -> dice.buffer(BufferUsage.MAP_WRITE)
                                .mapAsync(MapMode.WRITE, dice.aLong(0), dice.aLong(256))
                                .isDone());
            case 4 ->
                calls.call("getMappedRange", () -> touch(mapped().getMappedRange(dice.aLong(0), dice.aLong(256))));
            case 5, 6 -> calls.call("unmap", () -> mapped().unmap());
            case 7 ->
                calls.call("readBytes", () -> queue.readBytes(dice.pick(Buffer.class), dice.aLong(0), dice.aLong(64)));
            case 8 -> calls.call("readTexture", () -> queue.readTexture(make.texels(), make.extent()));
            case 9 -> calls.call("waitForSubmittedWork", queue::waitForSubmittedWork);
            default ->
                calls.call(
                        "submit", () -> queue.submit(dice.pick(CommandBuffer.class), dice.pick(CommandBuffer.class)));
        }
    }

    /** Words that stay small as the arguments of indirect commands. */
    private byte[] smallNumbers() {
        byte[] bytes = new byte[dice.odd() ? dice.below(8) : 32];
        for (int i = 0; i < bytes.length; i += Integer.BYTES) {
            bytes[i] = (byte) dice.below(3);
        }
        return bytes;
    }

    private static void touch(MemorySegment range) {
        try {
            if (range.isReadOnly()) {
                range.toArray(JAVA_BYTE);
            } else {
                range.fill((byte) 0);
            }
        } catch (IllegalStateException _) {
            // Another thread unmapped it, and this is how a segment says so.
        }
    }

    void spoil() {
        switch (dice.below(6)) {
            case 0 -> calls.call("destroyBuffer", () -> dice.pick(Buffer.class).destroy());
            case 1 ->
                calls.call("destroyTexture", () -> dice.pick(Texture.class).destroy());
            default ->
                calls.call(
                        "close",
                        () -> dice.pick(dice.<Class<? extends GpuObject>>of(
                                        Buffer.class,
                                        Texture.class,
                                        TextureView.class,
                                        Sampler.class,
                                        BindGroup.class,
                                        PipelineLayout.class,
                                        ShaderModule.class,
                                        ComputePipeline.class,
                                        RenderPipeline.class,
                                        QuerySet.class,
                                        RenderBundle.class,
                                        CommandBuffer.class,
                                        CommandEncoder.class,
                                        RenderPassEncoder.class,
                                        RenderBundleEncoder.class))
                                .close());
        }
    }

    /** Now and then, does something else in the middle of recording. */
    void meddle() {
        if (dice.odd()) {
            dice.<Runnable>of(this::move, this::spoil, this::create).run();
        }
    }
}
