package dev.sward.webgpu;

/** Random commands within a pass or a render bundle. */
final class RandomPassCommands {
    private final Dice dice;
    private final Tally calls;
    private final RandomObjects make;
    private final RandomResourceCalls resources;
    private final Kit kit;

    RandomPassCommands(Dice dice, Tally calls, RandomObjects make, RandomResourceCalls resources, Kit kit) {
        this.dice = dice;
        this.calls = calls;
        this.make = make;
        this.resources = resources;
        this.kit = kit;
    }

    void fill(BindingEncoder<?> encoder, Runnable command, Runnable end) {
        if (!dice.odd()) {
            setPipeline(encoder);
        }
        for (int i = dice.below(5); i >= 0; i--) {
            if (dice.below(5) == 0) {
                sharedCommand(encoder);
            } else {
                command.run();
            }
            resources.meddle();
        }
        if (!dice.odd()) {
            calls.call("end", end);
        }
    }

    private void setPipeline(BindingEncoder<?> encoder) {
        calls.call("setPipeline", () -> {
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

    void debug(Encoder<?> encoder) {
        calls.call("pushDebugGroup", () -> encoder.pushDebugGroup(dice.text()));
        calls.call("insertDebugMarker", () -> encoder.insertDebugMarker(dice.text()));
        for (int i = dice.odd() ? dice.below(3) : 1; i > 0; i--) {
            calls.call("popDebugGroup", encoder::popDebugGroup);
        }
    }

    private void sharedCommand(BindingEncoder<?> encoder) {
        switch (dice.below(6)) {
            case 0 -> debug(encoder);
            case 1 -> setPipeline(encoder);
            case 2 ->
                calls.call(
                        "setImmediates",
                        () -> encoder.setImmediates(dice.anInt(0), new float[dice.of(0, 1, 4, 4, 40, 2000)]));
            case 3 ->
                calls.call(
                        "setBindGroup",
                        () -> encoder.setBindGroup(dice.anInt(0), dice.pick(BindGroup.class), dice.anInt(256)));
            default ->
                calls.call(
                        "setBindGroup",
                        () -> encoder.setBindGroup(
                                dice.anInt(dice.below(2)), dice.odd() ? null : dice.pick(BindGroup.class)));
        }
    }

    void computeCommand(ComputePassEncoder pass) {
        switch (dice.below(6)) {
            case 0 ->
                calls.call(
                        "dispatchWorkgroupsIndirect",
                        () -> pass.dispatchWorkgroupsIndirect(dice.buffer(BufferUsage.INDIRECT), indirectOffset()));
            case 1 ->
                calls.call(
                        "writeTimestamp", () -> pass.writeTimestamp(dice.queries(QueryType.TIMESTAMP), dice.anInt(0)));
            case 2 ->
                around(
                        "PipelineStatisticsQuery",
                        () -> pass.beginPipelineStatisticsQuery(
                                dice.queries(QueryType.PIPELINE_STATISTICS), dice.anInt(0)),
                        pass::endPipelineStatisticsQuery);
            default ->
                calls.call(
                        "dispatchWorkgroups", () -> pass.dispatchWorkgroups(dice.odd() ? dice.of(-1, 0, 65_536) : 1));
        }
    }

    /** Bytes 0 to 255 are bound to the shader and those from 256 take queries, so neither stays small. */
    private long indirectOffset() {
        return dice.odd() ? dice.of(-1L, -4L, 513L, 1020L, 1024L, Long.MAX_VALUE) : 512;
    }

    private void around(String name, Runnable begin, Runnable end) {
        if (!dice.odd()) {
            calls.call("begin" + name, begin);
        }
        if (!dice.odd()) {
            calls.call("end" + name, end);
        }
    }

    void renderPassCommand(RenderPassEncoder pass) {
        switch (dice.below(18)) {
            case 0 ->
                calls.call(
                        "setViewport",
                        () -> pass.setViewport(
                                dice.aFloat(0),
                                dice.aFloat(0),
                                dice.aFloat(4),
                                dice.aFloat(4),
                                dice.aFloat(0),
                                dice.aFloat(1)));
            case 1 ->
                calls.call(
                        "setScissorRect",
                        () -> pass.setScissorRect(dice.anInt(0), dice.anInt(0), dice.anInt(2), dice.anInt(2)));
            case 2 ->
                calls.call(
                        "setBlendConstant",
                        () -> pass.setBlendConstant(new Color(dice.aFloat(1), 0, 0, 1))
                                .setStencilReference(dice.anInt(1)));
            case 3, 4 -> calls.call("executeBundles", () -> pass.executeBundles(dice.pick(RenderBundle.class)));
            case 5 ->
                around(
                        "OcclusionQuery",
                        () -> pass.beginOcclusionQuery(dice.anInt(dice.below(2))),
                        pass::endOcclusionQuery);
            case 6 ->
                around(
                        "PipelineStatisticsQuery",
                        () -> pass.beginPipelineStatisticsQuery(
                                dice.queries(QueryType.PIPELINE_STATISTICS), dice.anInt(0)),
                        pass::endPipelineStatisticsQuery);
            case 7 ->
                calls.call(
                        "writeTimestamp", () -> pass.writeTimestamp(dice.queries(QueryType.TIMESTAMP), dice.anInt(0)));
            case 8 ->
                calls.call(
                        "multiDrawIndirect",
                        () -> pass.multiDrawIndirect(
                                dice.buffer(BufferUsage.INDIRECT), indirectOffset(), dice.work(2)));
            case 9 ->
                calls.call(
                        "multiDrawIndexedIndirect",
                        () -> pass.multiDrawIndexedIndirect(
                                dice.buffer(BufferUsage.INDIRECT), indirectOffset(), dice.work(2)));
            case 10 ->
                calls.call(
                        "multiDrawIndirectCount",
                        () -> pass.multiDrawIndirectCount(
                                dice.buffer(BufferUsage.INDIRECT),
                                indirectOffset(),
                                dice.buffer(BufferUsage.INDIRECT),
                                dice.aLong(0),
                                dice.work(2)));
            default -> renderCommand(pass);
        }
    }

    void renderCommand(RenderEncoder<?> encoder) {
        switch (dice.below(8)) {
            case 0, 1 ->
                calls.call(
                        "setVertexBuffer",
                        () -> encoder.setVertexBuffer(
                                dice.anInt(0), dice.buffer(BufferUsage.VERTEX), dice.aLong(0), dice.aLong(256)));
            case 2, 3 -> {
                calls.call(
                        "setIndexBuffer",
                        () -> encoder.setIndexBuffer(
                                dice.buffer(BufferUsage.INDEX),
                                dice.of(IndexFormat.values()),
                                dice.aLong(0),
                                dice.aLong(256)));
                if (dice.flip()) {
                    calls.call(
                            "drawIndexed",
                            () -> encoder.drawIndexed(
                                    dice.work(3), dice.work(1), dice.anInt(0), dice.anInt(0), dice.anInt(0)));
                } else {
                    calls.call(
                            "drawIndexedIndirect",
                            () -> encoder.drawIndexedIndirect(dice.buffer(BufferUsage.INDIRECT), indirectOffset()));
                }
            }
            case 4 ->
                calls.call(
                        "drawIndirect",
                        () -> encoder.drawIndirect(dice.buffer(BufferUsage.INDIRECT), indirectOffset()));
            default -> calls.call("draw", () -> encoder.draw(dice.work(3), dice.work(1), dice.anInt(0), dice.anInt(0)));
        }
    }
}
