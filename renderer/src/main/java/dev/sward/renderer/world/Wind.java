package dev.sward.renderer.world;

import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Eye;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** The shaders' {@code wind}. */
public record Wind(Vector2fc direction, Vector2fc origin, float strength, float gusts) {
    public static final Setting.Real DIRECTION =
            new Setting.Real("wind.direction", -125.0, -180, 180, "degrees", "where it blows to, right of north");
    public static final Setting.Real STRENGTH =
            new Setting.Real("wind.strength", 17.0, 0, 115, "degrees", "how far the steady wind bends a blade");
    public static final Setting.Real GUSTS =
            new Setting.Real("wind.gusts", 46.0, 0, 115, "degrees", "how much further a gust bends it");
    public static final Setting.Real SPEED =
            new Setting.Real("wind.speed", 4.0, 0, 30, "m/s", "how fast gusts cross the field");
    public static final List<Setting<?>> SETTINGS = List.of(DIRECTION, STRENGTH, GUSTS, SPEED);

    private static final double GUST_DEPTH = Shaders.real("world/wind", "GUST_DEPTH");
    private static final double GUST_WIDTH = Shaders.real("world/wind", "GUST_WIDTH");
    /** The radians that a storm adds. */
    private static final double STORM_STRENGTH = 0.6;

    private static final double STORM_GUSTS = 0.7;

    static Wind at(Settings settings, double time, View view) {
        var direction = direction(settings);
        double storm = Weather.at(settings, time).storm();
        double along = view.anchor().x() * direction.x + view.anchor().y() * direction.y;
        double across = view.anchor().y() * direction.x - view.anchor().x() * direction.y;
        return new Wind(
                direction.get(new Vector2f()),
                new Vector2f(
                        Swatch.wrap((along - settings.get(SPEED) * time) / GUST_DEPTH),
                        Swatch.wrap(across / GUST_WIDTH)),
                (float) (settings.radians(STRENGTH) + STORM_STRENGTH * storm),
                (float) (settings.radians(GUSTS) + STORM_GUSTS * storm));
    }

    /** Where the wind blows to, in x and z. */
    public static Vector2d direction(Settings settings) {
        var direction = Eye.direction(settings.get(DIRECTION), 0);
        return new Vector2d(direction.x, direction.z);
    }
}
