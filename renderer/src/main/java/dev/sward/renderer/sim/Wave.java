package dev.sward.renderer.sim;

import dev.sward.renderer.settings.Setting;

/**
 * A beam's landing, and the ring that spreads from it.
 *
 * @param time when the beam lands, in seconds; it may be just ahead
 * @param radius the metres that the ring reaches
 * @param life the seconds that it takes to get there
 */
public record Wave(double time, double x, double z, double radius, double life, int seed) {
    public static final Setting.Whole FLOWERS =
            new Setting.Whole("waves.flowers", 256, 0, 100_000, "", "how many bloom where a wave passes");

    /** Flowers come up within this share of the radius; beyond it the ring is fading. */
    private static final double FERTILE_SHARE = 0.65;

    /** From 0 when the beam lands to 1 when the ring is gone. */
    public double progress(double now) {
        return (now - time) / life;
    }

    /** Its flowers, each of which starts as the ring touches it. */
    public Burst burst(int flowers) {
        return new Burst(time, x, z, FERTILE_SHARE * radius, FERTILE_SHARE * life, Burst.FARTHEST, flowers, seed);
    }
}
