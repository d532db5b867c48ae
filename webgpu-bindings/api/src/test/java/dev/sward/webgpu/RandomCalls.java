package dev.sward.webgpu;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * Makes random calls, valid and not, in rounds that each have a new device. The property: every call returns or throws
 * a {@link WebGpuException}, the device then still computes, and closing it leaves no native object alive.
 */
final class RandomCalls {
    private static final int CALLS_PER_ROUND = 2500;
    /** With {@code -Dtrace=true}, each call is printed and each submit awaited, so that a crash shows its cause. */
    private static final boolean TRACE = Boolean.getBoolean("trace");

    private final Dice dice;
    private final Kit kit;
    private final Queue queue;
    private final RandomObjects make;
    private final Map<String, int[]> tally;
    private int calls;

    private RandomCalls(Dice dice, Kit kit, Device stranger, Map<String, int[]> tally) {
        this.dice = dice;
        this.kit = kit;
        this.queue = kit.queue;
        this.make = new RandomObjects(dice, kit, stranger);
        this.tally = tally;
    }

    /** Takes the first seed, the number of calls and the number of threads that share each round's objects. */
    public static void main(String[] args) throws InterruptedException {
        long firstSeed = Long.parseLong(args[0]);
        int threads = Integer.parseInt(args[2]);
        Map<String, int[]> tally = new ConcurrentHashMap<>();
        Thread.setDefaultUncaughtExceptionHandler((_, failure) -> {
            failure.printStackTrace(System.out);
            Runtime.getRuntime().halt(1);
        });
        try (Gpu gpu = Kit.openGpu();
                Gpu other = Gpu.open()) {
            Map<String, Long> idle = gpu.instance().liveObjects();
            for (int round = 0; round < Math.ceilDiv(Long.parseLong(args[1]), CALLS_PER_ROUND); round++) {
                System.out.println("seed " + (firstSeed + round));
                playRound(gpu, other, firstSeed + round, threads, tally);
                if (!gpu.instance().liveObjects().equals(idle)) {
                    throw new AssertionError("leaked: " + gpu.instance().liveObjects() + ", not " + idle);
                }
            }
        }
        new TreeMap<>(tally)
                .forEach((name, counts) -> System.out.println("call " + name + " " + counts[0] + " " + counts[1]));
    }

    private static void playRound(Gpu gpu, Gpu other, long seed, int threads, Map<String, int[]> tally)
            throws InterruptedException {
        var features =
                DeviceDescriptor.defaults().optionalFeatures(seed % 4 == 0 ? new FeatureName[0] : FeatureName.values());
        try (Device device = gpu.adapter().requestDevice(features);
                Device stranger = (seed % 2 == 0 ? gpu : other).adapter().requestDevice()) {
            var kit = new Kit(device);
            Map<Class<?>, List<GpuObject>> pools = new ConcurrentHashMap<>();
            List<Thread> players = new ArrayList<>();
            for (int i = 0; i < threads; i++) {
                var player = new RandomCalls(new Dice(seed * threads + i, pools), kit, stranger, tally);
                players.add(Thread.ofPlatform().start(() -> player.play(CALLS_PER_ROUND / threads)));
            }
            for (Thread player : players) {
                player.join();
            }
            kit.proveUsable();
        }
    }

    private void play(int budget) {
        while (calls < budget) {
            dice.shuffleOdds();
            switch (dice.below(8)) {
                case 0, 1, 2 -> create();
                case 3, 4 -> move();
                case 5 -> spoil();
                default -> {
                    if (dice.below(4) == 0) {
                        bundle();
                    } else {
                        encode();
                    }
                }
            }
        }
    }

    /** Makes one call, and counts whether it was accepted or refused. */
    private void call(String name, Runnable call) {
        trace(name);
        int outcome = 0;
        try {
            call.run();
            if (TRACE && name.equals("submit")) {
                queue.waitForSubmittedWork();
            }
        } catch (Dice.Nothing _) {
            trace("  skipped");
            return;
        } catch (WebGpuException e) {
            trace("  " + e.getMessage().lines().findFirst().orElseThrow());
            outcome = 1;
        }
        calls++;
        tally.computeIfAbsent(name, _ -> new int[2])[outcome]++;
    }

    private static void trace(String line) {
        if (TRACE) {
            System.out.println(line);
        }
    }

    private <T extends GpuObject> Optional<T> make(String name, Supplier<T> maker) {
        var made = new AtomicReference<T>();
        call(name, () -> made.set(dice.keep(maker.get())));
        return Optional.ofNullable(made.get());
    }

    private void create() {
        switch (dice.below(16)) {
            case 0, 1, 2 -> make("createBuffer", make::buffer);
            case 3, 4, 5 -> make("createTexture", make::texture);
            case 6 -> make("createView", make::view);
            case 7 -> make("createSampler", make::sampler);
            case 8 -> make("createBindGroupLayout", make::bindGroupLayout);
            case 9, 10, 11 -> make("createBindGroup", make::bindGroup);
            case 12 -> make("createPipelineLayout", make::pipelineLayout);
            case 13 -> make("createQuerySet", make::querySet);
            case 14 -> make("createRenderPipeline", make::renderPipeline);
            default -> {
                if (dice.flip()) {
                    make("createShaderModule", make::shaderModule);
                } else {
                    make("createComputePipeline", make::computePipeline);
                }
            }
        }
    }

    private Buffer buffer(BufferUsage usage) {
        return dice.pick(Buffer.class, buffer -> buffer.usage().contains(usage));
    }

    private Buffer mapped() {
        return dice.pick(Buffer.class, buffer -> buffer.mapState() != BufferMapState.UNMAPPED);
    }

    private void move() {
        switch (dice.below(11)) {
            case 0 ->
                call(
                        "writeBuffer",
                        () -> queue.writeBuffer(buffer(BufferUsage.COPY_DST), dice.aLong(0), smallNumbers()));
            case 1 ->
                call(
                        "writeTexture",
                        () -> queue.writeTexture(
                                make.texels(),
                                MemorySegment.ofArray(new byte[dice.of(0, 63, 1024, 1024)]),
                                make.texelLayout(),
                                make.extent()));
            case 2 ->
                call(
                        "map",
                        () -> buffer(BufferUsage.MAP_READ)
                                .map(dice.mostly(MapMode.READ, MapMode.values()), dice.aLong(0), dice.aLong(256)));
            case 3 ->
                call(
                        "mapAsync",
                        () -> buffer(BufferUsage.MAP_WRITE)
                                .mapAsync(MapMode.WRITE, dice.aLong(0), dice.aLong(256))
                                .isDone());
            case 4 -> call("getMappedRange", () -> touch(mapped().getMappedRange(dice.aLong(0), dice.aLong(256))));
            case 5, 6 -> call("unmap", () -> mapped().unmap());
            case 7 -> call("readBytes", () -> queue.readBytes(dice.pick(Buffer.class), dice.aLong(0), dice.aLong(64)));
            case 8 -> call("readTexture", () -> queue.readTexture(make.texels(), make.extent()));
            case 9 -> call("waitForSubmittedWork", queue::waitForSubmittedWork);
            default ->
                call("submit", () -> queue.submit(dice.pick(CommandBuffer.class), dice.pick(CommandBuffer.class)));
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

    private void spoil() {
        switch (dice.below(6)) {
            case 0 -> call("destroyBuffer", () -> dice.pick(Buffer.class).destroy());
            case 1 -> call("destroyTexture", () -> dice.pick(Texture.class).destroy());
            default ->
                call(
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
    private void meddle() {
        if (dice.odd()) {
            dice.<Runnable>of(this::move, this::spoil, this::create).run();
        }
    }

    private void encode() {
        make("createCommandEncoder", () -> kit.device.createCommandEncoder(dice.text()))
                .ifPresent(encoder -> {
                    for (int i = dice.below(3); i >= 0; i--) {
                        command(encoder);
                        meddle();
                    }
                    make("finish", encoder::finish).ifPresent(commands -> {
                        meddle();
                        if (dice.below(8) != 0) {
                            call("submit", () -> queue.submit(commands));
                        }
                    });
                });
    }

    private void command(CommandEncoder usual) {
        Supplier<CommandEncoder> encoder = () -> dice.odd() ? dice.pick(CommandEncoder.class) : usual;
        Supplier<TexelCopyBufferInfo> rows = () -> new TexelCopyBufferInfo(dice.pick(Buffer.class), make.texelLayout());
        switch (dice.below(16)) {
            case 0 ->
                call(
                        "copyBufferToBuffer",
                        () -> encoder.get()
                                .copyBufferToBuffer(
                                        buffer(BufferUsage.COPY_SRC),
                                        dice.aLong(0),
                                        unread(),
                                        dice.aLong(0),
                                        dice.aLong(64)));
            case 1 ->
                call(
                        "copyBufferToTexture",
                        () -> encoder.get().copyBufferToTexture(rows.get(), make.texels(), make.extent()));
            case 2 ->
                call(
                        "copyTextureToBuffer",
                        () -> encoder.get()
                                .copyTextureToBuffer(
                                        make.texels(),
                                        new TexelCopyBufferInfo(unread(), make.texelLayout()),
                                        make.extent()));
            case 3 ->
                call(
                        "copyTextureToTexture",
                        () -> encoder.get().copyTextureToTexture(make.texels(), make.texels(), make.extent()));
            case 4 ->
                call(
                        "clearBuffer",
                        () -> encoder.get().clearBuffer(buffer(BufferUsage.COPY_DST), dice.aLong(0), dice.aLong(64)));
            case 5 ->
                call(
                        "clearTexture",
                        () -> encoder.get()
                                .clearTexture(
                                        dice.pick(Texture.class),
                                        ImageSubresourceRange.defaults()
                                                .aspect(dice.mostly(TextureAspect.ALL, TextureAspect.values()))
                                                .baseMipLevel(dice.anInt(0))
                                                .baseArrayLayer(dice.anInt(0))
                                                .arrayLayerCount(dice.anInt(1))));
            case 6 ->
                call(
                        "writeTimestamp",
                        () -> encoder.get().writeTimestamp(queries(QueryType.TIMESTAMP), dice.anInt(dice.below(2))));
            case 7 ->
                call(
                        "resolveQuerySet",
                        () -> encoder.get()
                                .resolveQuerySet(
                                        dice.pick(QuerySet.class),
                                        dice.anInt(0),
                                        dice.anInt(1),
                                        buffer(BufferUsage.QUERY_RESOLVE),
                                        dice.of(256L, 768L, -1L, 260L, 1024L)));
            case 8 -> debug(usual);
            case 9, 10, 11 ->
                make(
                                "beginComputePass",
                                () -> encoder.get()
                                        .beginComputePass(
                                                dice.odd()
                                                        ? ComputePassDescriptor.defaults()
                                                                .timestampWrites(make.timestamps())
                                                        : ComputePassDescriptor.defaults()))
                        .ifPresent(pass -> fill(pass, () -> computeCommand(pass), pass::end));
            default ->
                make("beginRenderPass", () -> encoder.get().beginRenderPass(make.renderPass()))
                        .ifPresent(pass -> fill(pass, () -> renderPassCommand(pass), pass::end));
        }
    }

    /** A buffer that no indirect command reads, as arbitrary bytes would ask for hours of valid work. */
    private Buffer unread() {
        Buffer buffer = buffer(BufferUsage.MAP_READ);
        if (buffer.usage().contains(BufferUsage.INDIRECT)) {
            throw new Dice.Nothing();
        }
        return buffer;
    }

    private QuerySet queries(QueryType type) {
        return dice.pick(QuerySet.class, set -> set.type() == type);
    }

    private void fill(BindingEncoder<?> encoder, Runnable command, Runnable end) {
        if (!dice.odd()) {
            setPipeline(encoder);
        }
        for (int i = dice.below(5); i >= 0; i--) {
            if (dice.below(5) == 0) {
                sharedCommand(encoder);
            } else {
                command.run();
            }
            meddle();
        }
        if (!dice.odd()) {
            call("end", end);
        }
    }

    private void setPipeline(BindingEncoder<?> encoder) {
        call("setPipeline", () -> {
            if (encoder instanceof RenderEncoder<?> render && dice.below(4) == 0) {
                BindGroup group = dice.pick(
                        BindGroup.class, candidate -> candidate.label().equals(RandomObjects.TEXTURED));
                render.setPipeline(make.textured).setBindGroup(0, group);
            } else if (encoder instanceof RenderEncoder<?> render) {
                render.setPipeline(dice.flip() ? kit.painter : dice.pick(RenderPipeline.class));
            } else if (encoder instanceof ComputePassEncoder compute) {
                compute.setPipeline(dice.flip() ? kit.doubler : dice.pick(ComputePipeline.class));
                compute.setBindGroup(
                        0, dice.pick(BindGroup.class, group -> group.label().isEmpty()));
            }
        });
    }

    private void debug(Encoder<?> encoder) {
        call("pushDebugGroup", () -> encoder.pushDebugGroup(dice.text()));
        call("insertDebugMarker", () -> encoder.insertDebugMarker(dice.text()));
        for (int i = dice.odd() ? dice.below(3) : 1; i > 0; i--) {
            call("popDebugGroup", encoder::popDebugGroup);
        }
    }

    private void sharedCommand(BindingEncoder<?> encoder) {
        switch (dice.below(6)) {
            case 0 -> debug(encoder);
            case 1 -> setPipeline(encoder);
            case 2 ->
                call(
                        "setImmediates",
                        () -> encoder.setImmediates(dice.anInt(0), new float[dice.of(0, 1, 4, 4, 40, 2000)]));
            case 3 ->
                call(
                        "setBindGroup",
                        () -> encoder.setBindGroup(dice.anInt(0), dice.pick(BindGroup.class), dice.anInt(256)));
            default ->
                call(
                        "setBindGroup",
                        () -> encoder.setBindGroup(
                                dice.anInt(dice.below(2)), dice.odd() ? null : dice.pick(BindGroup.class)));
        }
    }

    private void computeCommand(ComputePassEncoder pass) {
        switch (dice.below(6)) {
            case 0 ->
                call(
                        "dispatchWorkgroupsIndirect",
                        () -> pass.dispatchWorkgroupsIndirect(buffer(BufferUsage.INDIRECT), indirectOffset()));
            case 1 -> call("writeTimestamp", () -> pass.writeTimestamp(queries(QueryType.TIMESTAMP), dice.anInt(0)));
            case 2 ->
                around(
                        "PipelineStatisticsQuery",
                        () -> pass.beginPipelineStatisticsQuery(queries(QueryType.PIPELINE_STATISTICS), dice.anInt(0)),
                        pass::endPipelineStatisticsQuery);
            default ->
                call("dispatchWorkgroups", () -> pass.dispatchWorkgroups(dice.odd() ? dice.of(-1, 0, 65_536) : 1));
        }
    }

    /** Bytes 0 to 255 are bound to the shader and those from 256 take queries, so neither stays small. */
    private long indirectOffset() {
        return dice.odd() ? dice.of(-1L, -4L, 513L, 1020L, 1024L, Long.MAX_VALUE) : 512;
    }

    private void around(String name, Runnable begin, Runnable end) {
        if (!dice.odd()) {
            call("begin" + name, begin);
        }
        if (!dice.odd()) {
            call("end" + name, end);
        }
    }

    private void renderPassCommand(RenderPassEncoder pass) {
        switch (dice.below(18)) {
            case 0 ->
                call(
                        "setViewport",
                        () -> pass.setViewport(
                                dice.aFloat(0),
                                dice.aFloat(0),
                                dice.aFloat(4),
                                dice.aFloat(4),
                                dice.aFloat(0),
                                dice.aFloat(1)));
            case 1 ->
                call(
                        "setScissorRect",
                        () -> pass.setScissorRect(dice.anInt(0), dice.anInt(0), dice.anInt(2), dice.anInt(2)));
            case 2 ->
                call(
                        "setBlendConstant",
                        () -> pass.setBlendConstant(new Color(dice.aFloat(1), 0, 0, 1))
                                .setStencilReference(dice.anInt(1)));
            case 3, 4 -> call("executeBundles", () -> pass.executeBundles(dice.pick(RenderBundle.class)));
            case 5 ->
                around(
                        "OcclusionQuery",
                        () -> pass.beginOcclusionQuery(dice.anInt(dice.below(2))),
                        pass::endOcclusionQuery);
            case 6 ->
                around(
                        "PipelineStatisticsQuery",
                        () -> pass.beginPipelineStatisticsQuery(queries(QueryType.PIPELINE_STATISTICS), dice.anInt(0)),
                        pass::endPipelineStatisticsQuery);
            case 7 -> call("writeTimestamp", () -> pass.writeTimestamp(queries(QueryType.TIMESTAMP), dice.anInt(0)));
            case 8 ->
                call(
                        "multiDrawIndirect",
                        () -> pass.multiDrawIndirect(buffer(BufferUsage.INDIRECT), indirectOffset(), dice.work(2)));
            case 9 ->
                call(
                        "multiDrawIndexedIndirect",
                        () -> pass.multiDrawIndexedIndirect(
                                buffer(BufferUsage.INDIRECT), indirectOffset(), dice.work(2)));
            case 10 ->
                call(
                        "multiDrawIndirectCount",
                        () -> pass.multiDrawIndirectCount(
                                buffer(BufferUsage.INDIRECT),
                                indirectOffset(),
                                buffer(BufferUsage.INDIRECT),
                                dice.aLong(0),
                                dice.work(2)));
            default -> renderCommand(pass);
        }
    }

    private void renderCommand(RenderEncoder<?> encoder) {
        switch (dice.below(8)) {
            case 0, 1 ->
                call(
                        "setVertexBuffer",
                        () -> encoder.setVertexBuffer(
                                dice.anInt(0), buffer(BufferUsage.VERTEX), dice.aLong(0), dice.aLong(256)));
            case 2, 3 -> {
                call(
                        "setIndexBuffer",
                        () -> encoder.setIndexBuffer(
                                buffer(BufferUsage.INDEX),
                                dice.of(IndexFormat.values()),
                                dice.aLong(0),
                                dice.aLong(256)));
                if (dice.flip()) {
                    call(
                            "drawIndexed",
                            () -> encoder.drawIndexed(
                                    dice.work(3), dice.work(1), dice.anInt(0), dice.anInt(0), dice.anInt(0)));
                } else {
                    call(
                            "drawIndexedIndirect",
                            () -> encoder.drawIndexedIndirect(buffer(BufferUsage.INDIRECT), indirectOffset()));
                }
            }
            case 4 -> call("drawIndirect", () -> encoder.drawIndirect(buffer(BufferUsage.INDIRECT), indirectOffset()));
            default -> call("draw", () -> encoder.draw(dice.work(3), dice.work(1), dice.anInt(0), dice.anInt(0)));
        }
    }

    private void bundle() {
        make("createRenderBundleEncoder", make::bundleEncoder)
                .ifPresent(encoder ->
                        fill(encoder, () -> renderCommand(encoder), () -> make("finishBundle", encoder::finish)));
    }
}
