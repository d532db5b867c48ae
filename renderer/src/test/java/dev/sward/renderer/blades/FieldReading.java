package dev.sward.renderer.blades;

import static dev.sward.renderer.blades.Layout.TILE_BLADES;

import dev.sward.renderer.Studio;
import dev.sward.renderer.cull.Outcome;
import dev.sward.renderer.sim.Eye;
import dev.sward.webgpu.Buffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector4i;

/** What the last frame left in the blades' buffers, unpacked in plain Java. */
final class FieldReading {
    /** {@code words} are all that the GPU stores of it. */
    record Blade(Vector3d root, double height, double stamina, double seed, List<Integer> words) {}

    record Tile(Vector2f corner, Vector2f band, float size, int slot) {}

    record Uniform(
            Vector3f detailRanges,
            float cell,
            Vector4i segments,
            float denseRange,
            float reach,
            float filled,
            int levels,
            int tilesInView,
            int newTiles) {}

    final Uniform field;
    final Outcome outcome;
    private final Eye eye;
    private final List<Tile> tiles;
    private final int[] words;
    private final int[] survivors;

    FieldReading(Studio studio, Eye eye) {
        var kit = studio.kit("field");
        this.eye = eye;
        field = Studio.read(kit, "blades/blade", "field", Uniform.class).getFirst();
        outcome = Outcome.of(kit);
        tiles = Studio.read(kit, "blades/tiles", "tiles", Tile.class);
        words = Studio.GPU.queue().readInts((Buffer) kit.resource("blades"));
        survivors = Studio.GPU.queue().readInts((Buffer) kit.resource("survivors"));
    }

    /** The numbers of the blades that the frame culled. */
    IntStream numbers() {
        return IntStream.range(0, field.tilesInView() * TILE_BLADES);
    }

    List<Blade> drawn() {
        return Arrays.stream(survivors, 0, outcome.survivors())
                .mapToObj(this::blade)
                .toList();
    }

    Tile tile(int number) {
        return tiles.get(number / TILE_BLADES);
    }

    Blade blade(int number) {
        var tile = tile(number);
        int at = 4 * (tile.slot() * TILE_BLADES + number % TILE_BLADES);
        var root = new Vector3d(
                Math.floor(eye.x()) + tile.corner().x + (words[at] & 0xffff) / 65535.0 * tile.size(),
                Float.intBitsToFloat(words[at + 1]),
                Math.floor(eye.z()) + tile.corner().y + (words[at] >>> 16) / 65535.0 * tile.size());
        return new Blade(
                root,
                2 * (words[at + 2] & 0xff) / 255.0,
                Float.float16ToFloat((short) words[at + 3]),
                (words[at + 3] >>> 24) / 255.0,
                List.of(words[at], words[at + 1], words[at + 2], words[at + 3]));
    }

    double range(Blade blade) {
        return blade.root().distance(eye.x(), eye.y(), eye.z());
    }
}
