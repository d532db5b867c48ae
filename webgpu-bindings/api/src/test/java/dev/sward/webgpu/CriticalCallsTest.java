package dev.sward.webgpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds wgpu-native to what {@link HotCalls} and {@link Registries} assume. With its whole log on, a critical call that
 * logged would end the JVM, and one that waited for a logging thread would stop a garbage collection for ever.
 */
class CriticalCallsTest {
    private static final int ROUNDS = 60;
    private static final int COMMANDS = 50;
    private static final List<String> TAKE_TURNS = List.of(
            "Device::create_buffer",
            "Buffer::drop",
            "Device::create_bind_group ",
            "BindGroup::drop",
            "RenderBundleEncoder::finish");

    public static void main(String[] args) {
        Logger logger = Logger.getLogger("dev.sward.webgpu");
        logger.setLevel(Level.ALL);
        Set<String> seen = ConcurrentHashMap.newKeySet();
        try (Gpu gpu = Gpu.open()) {
            logger.setFilter(record -> {
                String turn = Thread.holdsLock(gpu.instance().registries) ? "in turn: " : "out of turn: ";
                TAKE_TURNS.stream().filter(record.getMessage()::startsWith).forEach(call -> seen.add(turn + call));
                return false;
            });
            var kit = new Kit(gpu.device());
            Stream.<Runnable>of(() -> record(kit), () -> churn(kit), () -> bundle(kit), System::gc)
                    .map(CriticalCallsTest::repeat)
                    .toList()
                    .forEach(CompletableFuture::join);
            kit.proveUsable();
        }
        seen.forEach(System.out::println);
        System.out.println("survived " + logger.getName());
    }

    private static CompletableFuture<Void> repeat(Runnable work) {
        return CompletableFuture.runAsync(
                () -> {
                    for (int i = 0; i < ROUNDS; i++) {
                        work.run();
                    }
                },
                Thread.ofPlatform()::start);
    }

    private static void record(Kit kit) {
        Buffer buffer = kit.buffer(BufferUsage.VERTEX, BufferUsage.INDEX, BufferUsage.STORAGE);
        BindGroup[] groups = {kit.group(buffer), kit.group(buffer)};
        CommandBuffer drawing = kit.render(pass -> draw(kit, pass, buffer));
        CommandBuffer computing = kit.compute(pass -> {
            for (int i = 0; i < COMMANDS; i++) {
                pass.setPipeline(kit.doubler).setBindGroup(0, groups[i % 2]).dispatchWorkgroups(1);
            }
        });
        kit.queue.submit(drawing, computing);
    }

    private static void churn(Kit kit) {
        for (int i = 0; i < COMMANDS; i++) {
            try (Buffer buffer = kit.buffer(BufferUsage.STORAGE)) {
                kit.group(buffer).close();
            }
        }
    }

    private static void bundle(Kit kit) {
        RenderBundleEncoder encoder = kit.bundleEncoder();
        draw(kit, encoder, kit.buffer(BufferUsage.VERTEX, BufferUsage.INDEX));
        encoder.finish().close();
    }

    private static void draw(Kit kit, RenderEncoder<?> encoder, Buffer buffer) {
        encoder.setPipeline(kit.painter).setBindGroup(0, null);
        for (int i = 0; i < COMMANDS; i++) {
            encoder.setVertexBuffer(0, buffer).setIndexBuffer(buffer, IndexFormat.UINT32);
            encoder.draw(3).drawIndexed(3);
        }
    }

    @Test
    void recordingNeverWaitsForTheJvm() throws IOException, InterruptedException {
        var child = ChildJvm.run(CriticalCallsTest.class, Duration.ofMinutes(3), Map.of());
        assertThat(child.lines())
                .as(child::tail)
                .contains("survived dev.sward.webgpu")
                .containsAll(TAKE_TURNS.stream().map(call -> "in turn: " + call).toList())
                .noneMatch(line -> line.startsWith("out of turn"));
    }
}
