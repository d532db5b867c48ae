package dev.sward.renderer.planet;

import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.world.Sun;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;

/** Where on the turning planet the sun stands overhead, in degrees. */
record SunPoint(double longitude, double latitude) {
    static final Setting.Real HOUR =
            new Setting.Real("planet.hour", 15.0, 0, 24, "h", "the solar time at longitude 0 when the scene starts");
    static final Setting.Real SEASON = new Setting.Real(
            "planet.sun-latitude", 10.0, -30, 30, "degrees", "the latitude at which the sun passes overhead");
    static final List<Setting<?>> SETTINGS = List.of(HOUR, SEASON);

    private static final int MINUTES_A_DAY = 24 * 60;
    private static final double NOON = 0.5;

    static SunPoint at(Settings settings, double time) {
        double days = settings.get(HOUR) / 24 + time / settings.get(Sun.DAY_LENGTH);
        return new SunPoint(360 * Math.IEEEremainder(NOON - days, 1), settings.get(SEASON));
    }

    /** Towards the sun, in the planet's axes. */
    Vector3d direction() {
        return Sphere.up(longitude, latitude);
    }

    /** The solar time on a meridian, as {@code 14:53}: the sun crosses it at 12:00. */
    String timeAt(double meridian) {
        int minute = Math.floorMod(Math.round((NOON + (meridian - longitude) / 360) * MINUTES_A_DAY), MINUTES_A_DAY);
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }
}
