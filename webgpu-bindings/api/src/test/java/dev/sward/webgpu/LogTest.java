package dev.sward.webgpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class LogTest {
    /** Listens to everything, and throws at every message. */
    public static void main(String[] args) {
        Logger logger = Logger.getLogger("dev.sward.webgpu");
        logger.setLevel(Level.ALL);
        logger.setFilter(record -> {
            System.out.println(record.getLevel() + " " + record.getMessage());
            throw new IllegalStateException("a faulty logger");
        });
        try (Gpu gpu = Gpu.open()) {
            new Kit(gpu.device()).proveUsable();
        }
        System.out.println("survived " + logger.getName());
    }

    /** Answers every message with each kind of call that takes a lock in wgpu. */
    static final class CallingBack {
        public static void main(String[] args) {
            Logger logger = Logger.getLogger("dev.sward.webgpu");
            logger.setLevel(Level.ALL);
            Set<String> outcomes = ConcurrentHashMap.newKeySet();
            try (Gpu gpu = Gpu.open()) {
                var kit = new Kit(gpu.device());
                Buffer spare = kit.numbers(1);
                CommandEncoder encoder = kit.device.createCommandEncoder();
                List<Runnable> calls = List.of(
                        () -> kit.queue.writeBuffer(spare, 0, new int[] {2}),
                        () -> kit.device.createShaderModule(Kit.SHADER),
                        spare::destroy,
                        spare::close,
                        encoder::close,
                        gpu::close);
                logger.setFilter(_ -> {
                    calls.forEach(call -> outcomes.add(outcomeOf(call)));
                    return false;
                });
                kit.proveUsable();
                logger.setFilter(_ -> false);
                System.out.println(outcomes + " " + kit.queue.readInts(spare)[0]);
            }
        }

        private static String outcomeOf(Runnable call) {
            try {
                call.run();
                return "ran";
            } catch (GpuStateException e) {
                return e.getMessage().contains("log handler") ? "refused" : e.getMessage();
            }
        }
    }

    @Test
    void aHandlerThatCallsBackIsRefused() throws IOException, InterruptedException {
        var child = ChildJvm.run(CallingBack.class, Duration.ofMinutes(1), Map.of());
        assertThat(child.lines()).as(child::tail).contains("[refused] 1");
    }

    @Test
    void theNativeLogReachesALoggerEvenOneThatThrows() throws IOException, InterruptedException {
        var child = ChildJvm.run(LogTest.class, Duration.ofMinutes(3), Map.of());
        assertThat(child.lines()).as(child::tail).contains("FINER Queue::submit", "survived dev.sward.webgpu");
    }
}
