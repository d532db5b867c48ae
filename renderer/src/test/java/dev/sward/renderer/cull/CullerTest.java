package dev.sward.renderer.cull;

import static dev.sward.renderer.Studio.GPU;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Studio;
import dev.sward.renderer.gpu.Kit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CullerTest {
    /** The sizes lie on both sides of a word's end, a block's, and a block for each thread. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1",
        "32, 1, 32",
        "33, 4, 33",
        "1024, 1, 1024",
        "1025, 2, 1025",
        "256, 4, 256",
        "16384, 4, 16384",
        "65536, 1, 65536",
        "70001, 3, 70001",
        "5000, 4, 700"
    })
    void survivorsComeBucketByBucketInOrderUpToTheCapacity(int items, int buckets, int capacity) {
        var random = new Random(items);
        try (var kit = new Kit(Studio.PIPELINES, "culled")) {
            var culler = new Culler(kit, Collections.nCopies(buckets, new int[] {0, 1, 2}), items, capacity);
            var chooser = kit.kernel("probes/buckets", "choose");
            var choices = kit.storage("probes/buckets", "choices", items);
            // The second frame finds what the first left behind.
            for (int frame = 0; frame < 2; frame++) {
                int[] chosen = random.ints(items, -1, buckets).toArray();
                GPU.queue().writeBuffer(choices, 0, chosen);
                try (var encoder = GPU.device().createCommandEncoder()) {
                    try (var pass = encoder.beginComputePass()) {
                        culler.cull(pass, chooser, items);
                    }
                    GPU.queue().submit(encoder.finish());
                }
                assertListed(kit, chosen, buckets, capacity);
            }
        }
    }

    private static void assertListed(Kit kit, int[] chosen, int buckets, int capacity) {
        List<Integer> expected = IntStream.range(0, chosen.length)
                .filter(item -> chosen[item] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(item -> chosen[item]))
                .limit(capacity)
                .toList();
        var outcome = Outcome.of(kit);
        var survivors = Studio.read(kit, "cull/buckets", "survivors", Integer.class);
        assertThat(survivors.subList(0, outcome.survivors())).isEqualTo(expected);
        for (int number = 0; number < buckets; number++) {
            int wanted = number;
            var bucket = outcome.buckets().get(number);
            assertThat(survivors.stream()
                            .skip(bucket.firstSurvivor())
                            .limit(bucket.survivors())
                            .toList())
                    .isEqualTo(expected.stream()
                            .filter(item -> chosen[item] == wanted)
                            .toList());
            assertThat(bucket.instanceCount()).isEqualTo(Math.ceilDiv(bucket.survivors(), bucket.batch()));
        }
    }
}
