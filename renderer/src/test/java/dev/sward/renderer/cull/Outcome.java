package dev.sward.renderer.cull;

import dev.sward.renderer.Studio;
import dev.sward.renderer.gpu.Kit;
import java.util.List;
import org.joml.Vector3ic;

/** What a kit's culler last decided. */
public record Outcome(Vector3ic workgroups, int survivors, List<Bucket> buckets) {
    public record Bucket(
            int indexCount,
            int instanceCount,
            int firstIndex,
            int baseVertex,
            int firstInstance,
            int firstSurvivor,
            int survivors,
            int batch) {}

    public static Outcome of(Kit kit) {
        return Studio.read(kit, "cull/buckets", "outcome", Outcome.class).getFirst();
    }
}
