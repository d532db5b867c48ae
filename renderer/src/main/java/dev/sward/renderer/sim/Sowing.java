package dev.sward.renderer.sim;

import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector3dc;

/**
 * Decides when and where flowers are asked for: by clicks, and by the meadow itself. The meadow's belong to the world:
 * each cell of it has its own times for bursts, which also lie before time 0, so any place is in bloom at any time.
 */
public final class Sowing implements Actor {
    public static final Setting.Real DENSITY = new Setting.Real(
            "flowers.density", 11.0, 0, 24, "per square metre", "flowers that come up by themselves, near the eye");
    public static final Setting.Whole BURST =
            new Setting.Whole("flowers.burst", 256, 0, 100_000, "", "how many a click sows");
    public static final Setting.Real LIFE =
            new Setting.Real("flowers.life", 30.0, 1, 120, "s", "the longest that a flower lives");

    /** A share of the flowers, which shows out to a reach in metres. So they thin with distance, as the blades do. */
    private record Layer(double reach, double share) {
        double cell() {
            return reach / CELLS_A_REACH;
        }
    }

    private static final List<Layer> LAYERS = List.of(new Layer(34, 0.05), new Layer(17, 0.22), new Layer(9, 0.73));
    private static final int CELLS_A_REACH = 6;
    private static final int BURSTS_A_LIFE = 2;
    /** Lush and sparse patches are about 2^octave metres wide. */
    private static final int PATCH_OCTAVE = 2;

    private static final int PATCH_SALT = 7;
    private static final double CLICK_RADIUS = 1.6;
    /** Seconds. */
    private static final double CLICK_SPREAD = 0.5;

    private final List<Burst> clicked = new ArrayList<>();
    private int clicks;

    @Override
    public void advance(Moment now) {
        clicked.removeIf(burst -> burst.time() < now.time() - now.settings().get(LIFE));
    }

    @Override
    public void click(Moment now, Vector3dc point) {
        int seed = Noise.hashCell(clicks++, 1, now.settings().get(General.SEED));
        int count = now.settings().get(BURST);
        clicked.add(
                new Burst(now.time(), point.x(), point.z(), CLICK_RADIUS, CLICK_SPREAD, Burst.FARTHEST, count, seed));
    }

    /** Gives the bursts around the eye whose flowers may be alive. */
    @Override
    public void publish(Moment now, Consumer<Record> out) {
        if (now.settings().get(DENSITY) > 0) {
            LAYERS.forEach(layer -> publish(layer, now, out));
        }
        clicked.forEach(out);
    }

    private static void publish(Layer layer, Moment now, Consumer<Record> out) {
        var settings = now.settings();
        double life = settings.get(LIFE);
        int salt = Noise.hashCell(LAYERS.indexOf(layer), 0, settings.get(General.SEED));
        int eyeX = (int) Math.floor(now.eye().x() / layer.cell());
        int eyeZ = (int) Math.floor(now.eye().z() / layer.cell());
        int cells = CELLS_A_REACH + 1;
        for (int z = eyeZ - cells; z <= eyeZ + cells; z++) {
            for (int x = eyeX - cells; x <= eyeX + cells; x++) {
                int seed = Noise.hashCell(x, z, salt);
                long latest = (long) Math.floor(now.time() / life * BURSTS_A_LIFE - Noise.unit(seed));
                for (long cycle = latest - BURSTS_A_LIFE + 1; cycle <= latest; cycle++) {
                    var burst = burst(layer, x, z, seed, cycle, settings);
                    if (burst.count() > 0 && burst.mayShow(now.eye(), now.time(), life)) {
                        out.accept(burst);
                    }
                }
            }
        }
    }

    private static Burst burst(Layer layer, int cellX, int cellZ, int cellSeed, long cycle, Settings settings) {
        double period = settings.get(LIFE) / BURSTS_A_LIFE;
        int seed = Noise.hash(cellSeed + (int) cycle);
        double x = (cellX + Noise.unit(Noise.hash(seed + 1))) * layer.cell();
        double z = (cellZ + Noise.unit(Noise.hash(seed + 2))) * layer.cell();
        double lushness = Math.clamp(
                1 + 2.2 * Noise.gradient(x, z, PATCH_OCTAVE, settings.get(General.SEED) + PATCH_SALT), 0.1, 1.9);
        double flowers = settings.get(DENSITY) * layer.share() * layer.cell() * layer.cell() * lushness / BURSTS_A_LIFE;
        int count = (int) (flowers + Noise.unit(Noise.hash(seed + 3)));
        double time = (cycle + Noise.unit(cellSeed)) * period;
        return new Burst(time, x, z, 0.6 * layer.cell(), 0.1 * period, layer.reach(), count, seed);
    }
}
