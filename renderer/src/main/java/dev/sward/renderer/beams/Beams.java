package dev.sward.renderer.beams;

import dev.sward.renderer.frame.DepthFilter;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Counts;
import dev.sward.renderer.gpu.Drawing;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.gpu.Records;
import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.sim.Wave;
import dev.sward.renderer.world.Waves;
import dev.sward.webgpu.BlendState;
import dev.sward.webgpu.TextureView;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Beams that fall from the sky and send waves through the grass. They are drawn apart from the scene and composited by
 * its depth, so a scene lists them after the depth of field, which then leaves them sharp, and before the bloom.
 */
public final class Beams implements Feature {
    public static final Setting.Toggle SHOWN =
            new Setting.Toggle("beams", false, "whether beams fall from the sky, by themselves and on a click");
    public static final Setting.Real RATE =
            new Setting.Real("beams.rate", 40.0, 0, 240, "per minute", "beams that fall by themselves");
    public static final Setting.Real WAVE_RADIUS =
            new Setting.Real("waves.radius", 7.5, 1, 40, "m", "how far an average wave spreads");
    public static final Setting.Real WAVE_LIFE =
            new Setting.Real("waves.life", 4.0, 0.5, 20, "s", "how long an average wave lasts");

    public static final Kind KIND = new Kind(
                    "beams",
                    List.of(SHOWN, RATE, WAVE_RADIUS, WAVE_LIFE, Waves.GLOW, Waves.COLOR, Waves.PUSH, Wave.FLOWERS),
                    settings -> settings.get(SHOWN),
                    Beams::new)
            .with(BeamFall::new);

    private static final String BEAM = "beams/beam";

    /** Seconds from when a beam sets out until it lands. */
    static final double FALL_TIME = Shaders.real(BEAM, "FALL_TIME");

    private static final double LINGER_TIME = Shaders.real(BEAM, "LINGER_TIME");
    private static final int SPARKS = Shaders.whole("beams/sparks", "SPARKS_A_WAVE");
    private static final double SPARK_LIFE = Shaders.real("beams/sparks", "SPARK_LIFE");

    private record Beam(Vector3fc foot, float age, Vector3fc color, float radius, float life, int seed) {}

    private final Records<Beam> beams;
    private final DepthFilter shafts;
    private final Drawing sparks;
    private List<Beam> shown = List.of();

    private Beams(Kit kit) {
        beams = kit.records(BEAM, "beams", Beam.class);
        shafts = new DepthFilter(
                kit, Drawing.Recipe.of("beams/shafts", "shaft_vertex", "shaft").blended(BlendState.ADDITIVE));
        sparks = kit.drawing(Drawing.Recipe.of("beams/sparks", "spark_vertex", "spark_fragment")
                .blended(BlendState.ADDITIVE));
    }

    @Override
    public void compute(Frame frame) {
        double now = frame.state().time();
        shown = frame.state().all(Wave.class).reversed().stream()
                .filter(wave -> now - wave.time() < Math.max(LINGER_TIME, wave.life() + SPARK_LIFE))
                .limit(2L * Waves.MOST)
                .map(wave -> beam(wave, frame))
                .toList();
        beams.write(shown);
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        sparks.use(canvas).draw(3 * SPARKS, shown.size());
    }

    @Override
    public TextureView filter(Frame frame, TextureView scene) {
        try (var canvas = frame.canvasOver("beams", scene)) {
            shafts.drawing(frame).use(canvas).draw(6, shown.size());
        }
        return scene;
    }

    @Override
    public void report(Counts counts) {
        counts.put(
                "wavesAlive",
                shown.stream()
                        .filter(beam -> beam.age() >= 0 && beam.age() < beam.life())
                        .limit(Waves.MOST)
                        .count());
    }

    private static Beam beam(Wave wave, Frame frame) {
        var flat = frame.view().local(wave.x(), wave.z());
        return new Beam(
                new Vector3f(flat.x, (float) frame.state().land().height(wave.x(), wave.z()), flat.y),
                (float) (frame.state().time() - wave.time()),
                frame.settings().color(Waves.COLOR),
                (float) wave.radius(),
                (float) wave.life(),
                wave.seed());
    }
}
