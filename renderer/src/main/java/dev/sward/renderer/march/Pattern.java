package dev.sward.renderer.march;

import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Land;
import dev.sward.renderer.world.Grass;
import dev.sward.renderer.world.View;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector2i;
import org.joml.Vector2ic;

/** The cell noise's settings: the shaders' {@code pattern}. Height, width and colour come from the kind of grass. */
public record Pattern(
        Vector2ic firstCell,
        Vector2fc anchor,
        float cell,
        float layer,
        float radius,
        float spread,
        Vector2fc room,
        float splay,
        float taper,
        float stalks,
        float neck,
        float ear,
        float warp,
        int fewest,
        int most,
        float reach,
        float step,
        float sharpRange,
        float shellGrowth,
        float steepest,
        float datum) {

    public static final Setting.Real CELL = new Setting.Real(
            "rays.cell-size",
            0.2,
            0.05,
            1,
            "m",
            "a cell's side at the default density; denser grass has smaller cells");
    public static final Setting.Whole FEWEST =
            new Setting.Whole("rays.min-blades", 5, 1, 6, "per cell", "the fewest blades in a cell");
    public static final Setting.Whole MOST =
            new Setting.Whole("rays.max-blades", 6, 1, 6, "per cell", "the most blades in a cell");
    public static final Setting.Real JITTER =
            new Setting.Real("rays.jitter", 1.0, 0, 1, "", "how far roots stray from their cell's middle");
    public static final Setting.Real SPLAY =
            new Setting.Real("rays.splay", 1.0, 0, 1, "", "how far tips stray from their roots");
    public static final Setting.Real WIDTH =
            new Setting.Real("rays.width-scale", 1.0, 0.1, 8, "", "a blade's width, as a multiple of grass.width");
    public static final Setting.Real SPREAD =
            new Setting.Real("rays.width-spread", 0.4, 0, 1, "", "how much blades differ in width");
    public static final Setting.Toggle TAPERED =
            new Setting.Toggle("rays.tapered", true, "blades come to a point, instead of keeping their width");
    public static final Setting.Real WARP =
            new Setting.Real("rays.warp", 0.6, 0, 1.5, "cells", "a smooth distortion that hides the rows of cells");
    public static final Setting.Real REACH =
            new Setting.Real("rays.reach", 60.0, 5, 62, "m", "where the ground's own shading takes over");
    public static final Setting.Real STEP = new Setting.Real(
            "rays.step", 0.04, 0.004, 0.4, "cells", "a step of the march; the tutorial's is 0.01 on cells of 0.25");
    static final List<Setting<?>> SETTINGS =
            List.of(CELL, FEWEST, MOST, JITTER, SPLAY, WIDTH, SPREAD, TAPERED, WARP, REACH, STEP);

    private static final int WARP_PERIOD = (int) Shaders.real("march/layer", "WARP_PERIOD");
    /** The layer's height over an average blade's length. */
    private static final double LAYER = 1.7;
    /** Blades widen from this many of their widths away, as geometry blades do. */
    private static final double SHARP_WIDTHS = 380;
    /** An ear is a cone here, whose foot is this much wider than its middle. */
    private static final double EAR_FOOT = 1.3;
    /** A piece of a ray falls by about this share of the layer, and its length is within these shares of its range. */
    private static final double PIECE_FALL = 0.22;

    private static final double LEAST_GROWTH = 0.02;
    private static final double MOST_GROWTH = 0.15;

    static Pattern of(Settings settings, Land land, View view, double steepest) {
        double crowding = Math.sqrt(settings.get(Grass.DENSITY) / Grass.DENSITY.initial());
        double cell = Math.clamp(settings.get(CELL) / crowding, CELL.min(), CELL.max());
        double x = view.anchor().x() / cell;
        double z = view.anchor().y() / cell;
        var first = new Vector2i((int) Math.floor(x / WARP_PERIOD), (int) Math.floor(z / WARP_PERIOD)).mul(WARP_PERIOD);
        double width = settings.get(Grass.WIDTH) * settings.get(WIDTH);
        double earWidth = settings.get(Grass.EAR_WIDTH) * settings.get(WIDTH) * EAR_FOOT;
        double layer = LAYER * settings.get(Grass.HEIGHT);
        double eyeHeight =
                view.eye().y() - land.height(view.eye().x(), view.eye().z());
        return new Pattern(
                first,
                new Vector2f((float) (x - first.x), (float) (z - first.y)),
                (float) cell,
                (float) layer,
                (float) (width / 2 / cell),
                settings.number(SPREAD),
                new Vector2f(room(settings, width / cell), room(settings, earWidth / cell)),
                settings.number(SPLAY),
                settings.get(TAPERED) ? 1 : 0,
                (float) (settings.get(Grass.EARS) * settings.get(MOST) / 2),
                (float) Math.pow(
                        Math.clamp(1 - settings.get(Grass.EAR_LENGTH) / settings.get(Grass.HEIGHT), 0.4, 0.98), 2),
                (float) (earWidth / width),
                settings.number(WARP),
                Math.min(settings.get(FEWEST), settings.get(MOST)),
                settings.get(MOST),
                (float) (settings.get(REACH) * settings.get(General.QUALITY).detail()),
                (float) (settings.get(STEP) * cell),
                (float) (SHARP_WIDTHS * width),
                (float) (1 + Math.clamp(PIECE_FALL * layer / Math.max(eyeHeight, 1e-3), LEAST_GROWTH, MOST_GROWTH)),
                (float) steepest,
                (float) Math.rint(land.height(view.anchor().x(), view.anchor().y())));
    }

    private static float room(Settings settings, double cellsWide) {
        return (float) (settings.get(JITTER) * Math.max(0, 1 - cellsWide * (1 + settings.get(SPREAD))));
    }
}
