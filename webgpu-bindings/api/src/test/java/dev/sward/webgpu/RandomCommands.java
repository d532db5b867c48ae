package dev.sward.webgpu;

import java.util.function.Supplier;

/** Records random command buffers and render bundles, and submits most of them. */
final class RandomCommands {
    private final Dice dice;
    private final Tally calls;
    private final RandomObjects make;
    private final RandomResourceCalls resources;
    private final Device device;
    private final RandomPassCommands passes;

    RandomCommands(Dice dice, Tally calls, RandomObjects make, RandomResourceCalls resources, Kit kit) {
        this.dice = dice;
        this.calls = calls;
        this.make = make;
        this.resources = resources;
        device = kit.device;
        passes = new RandomPassCommands(dice, calls, make, resources, kit);
    }

    void encode() {
        calls.make("createCommandEncoder", () -> device.createCommandEncoder(dice.text()))
                .ifPresent(encoder -> {
                    for (int i = dice.below(3); i >= 0; i--) {
                        command(encoder);
                        resources.meddle();
                    }
                    calls.make("finish", encoder::finish).ifPresent(commands -> {
                        resources.meddle();
                        if (dice.below(8) != 0) {
                            calls.call("submit", () -> device.queue().submit(commands));
                        }
                    });
                });
    }

    private void command(CommandEncoder usual) {
        Supplier<CommandEncoder> encoder = () -> dice.odd() ? dice.pick(CommandEncoder.class) : usual;
        Supplier<TexelCopyBufferInfo> rows = () -> new TexelCopyBufferInfo(dice.pick(Buffer.class), make.texelLayout());
        switch (dice.below(16)) {
            case 0 ->
                calls.call(
                        "copyBufferToBuffer",
                        () -> encoder.get()
                                .copyBufferToBuffer(
                                        dice.buffer(BufferUsage.COPY_SRC),
                                        dice.aLong(0),
                                        unread(),
                                        dice.aLong(0),
                                        dice.aLong(64)));
            case 1 ->
                calls.call(
                        "copyBufferToTexture",
                        () -> encoder.get().copyBufferToTexture(rows.get(), make.texels(), make.extent()));
            case 2 ->
                calls.call(
                        "copyTextureToBuffer",
                        () -> encoder.get()
                                .copyTextureToBuffer(
                                        make.texels(),
                                        new TexelCopyBufferInfo(unread(), make.texelLayout()),
                                        make.extent()));
            case 3 ->
                calls.call(
                        "copyTextureToTexture",
                        () -> encoder.get().copyTextureToTexture(make.texels(), make.texels(), make.extent()));
            case 4 ->
                calls.call(
                        "clearBuffer",
                        () -> encoder.get()
                                .clearBuffer(dice.buffer(BufferUsage.COPY_DST), dice.aLong(0), dice.aLong(64)));
            case 5 ->
                calls.call(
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
                calls.call(
                        "writeTimestamp",
                        () -> encoder.get()
                                .writeTimestamp(dice.queries(QueryType.TIMESTAMP), dice.anInt(dice.below(2))));
            case 7 ->
                calls.call(
                        "resolveQuerySet",
                        () -> encoder.get()
                                .resolveQuerySet(
                                        dice.pick(QuerySet.class),
                                        dice.anInt(0),
                                        dice.anInt(1),
                                        dice.buffer(BufferUsage.QUERY_RESOLVE),
                                        dice.of(256L, 768L, -1L, 260L, 1024L)));
            case 8 -> passes.debug(usual);
            case 9, 10, 11 ->
                calls.make(
                                "beginComputePass",
                                () -> encoder.get()
                                        .beginComputePass(
                                                dice.odd()
                                                        ? ComputePassDescriptor.defaults()
                                                                .timestampWrites(make.timestamps())
                                                        : ComputePassDescriptor.defaults()))
                        .ifPresent(pass -> passes.fill(pass, () -> passes.computeCommand(pass), pass::end));
            default ->
                calls.make("beginRenderPass", () -> encoder.get().beginRenderPass(make.renderPass()))
                        .ifPresent(pass -> passes.fill(pass, () -> passes.renderPassCommand(pass), pass::end));
        }
    }

    /** A buffer that no indirect command reads, as arbitrary bytes would ask for hours of valid work. */
    private Buffer unread() {
        Buffer buffer = dice.buffer(BufferUsage.MAP_READ);
        if (buffer.usage().contains(BufferUsage.INDIRECT)) {
            throw new Dice.Nothing();
        }
        return buffer;
    }

    void bundle() {
        calls.make("createRenderBundleEncoder", make::bundleEncoder)
                .ifPresent(encoder -> passes.fill(
                        encoder,
                        () -> passes.renderCommand(encoder),
                        () -> calls.make("finishBundle", encoder::finish)));
    }
}
