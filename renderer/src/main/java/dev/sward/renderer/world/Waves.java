package dev.sward.renderer.world;

import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.sim.FrameState;
import dev.sward.renderer.sim.Wave;
import java.util.List;
import org.joml.Vector2fc;
import org.joml.Vector3fc;

/** The ring waves that are under way: the shaders' {@code waves}. */
public record Waves(Vector3fc glow, float push, int count, List<Ripple> ripples) {
    public static final Setting.Real GLOW = new Setting.Real("waves.glow", 2.5, 0, 20, "", "how bright a wave is");
    public static final Setting.Color COLOR =
            new Setting.Color("waves.color", 0x40f0e8, "the light of waves and beams");
    public static final Setting.Real PUSH =
            new Setting.Real("waves.push", 63.0, 0, 170, "degrees", "how far a wave bends the grass");

    /** Of more waves than this, the newest show. */
    public static final int MOST = Shaders.whole("world/waves", "MOST_WAVES");

    /** One wave, in local space. */
    public record Ripple(Vector2fc origin, float radius, float progress) {}

    static Waves at(FrameState state, View view) {
        var ripples = state.all(Wave.class).reversed().stream()
                .filter(wave -> wave.progress(state.time()) >= 0 && wave.progress(state.time()) < 1)
                .limit(MOST)
                .map(wave -> new Ripple(
                        view.local(wave.x(), wave.z()), (float) wave.radius(), (float) wave.progress(state.time())))
                .toList();
        var settings = state.settings();
        return new Waves(
                settings.color(COLOR).mul(settings.number(GLOW)), settings.radians(PUSH), ripples.size(), ripples);
    }
}
