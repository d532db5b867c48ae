package dev.sward.renderer.blades;

import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Counts;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Geometry grass: every blade is a strip of triangles on a Bezier curve. */
public final class Blades implements Feature {
    /** Which blades are kept and drawn. Both share the blades' shape and shading. */
    public enum Strategy {
        /** False Earth's: a million blades around the eye, each culled in every frame. The baseline. */
        GRID,
        /** Cached tiles, culled before their blades, that thin with distance. */
        TILED
    }

    public static final Setting.Choice<Strategy> STRATEGY =
            Setting.Choice.of("blades.strategy", Strategy.TILED, "which blades are kept and drawn");
    public static final Setting.Real DENSE_REACH =
            new Setting.Real("blades.dense-reach", 8.0, 4, 40, "m", "how far tiled blades keep their full density");
    public static final Setting.Real REACH =
            new Setting.Real("blades.reach", 160.0, 10, 160, "m", "how far tiled blades reach");

    public static final Kind KIND = new Kind(
            "blades",
            List.of(STRATEGY, DENSE_REACH, REACH),
            settings -> settings.get(General.MODE) == General.Mode.BLADES,
            Blades::new);

    private final Kit kit;
    private @Nullable Field field;

    private Blades(Kit kit) {
        this.kit = kit;
    }

    @Override
    public void compute(Frame frame) {
        var layout = Layout.of(frame.settings());
        if (field != null && !field.layout().equals(layout)) {
            field.close();
            field = null;
        }
        if (field == null) {
            field = new Field(kit.child("field"), layout);
        }
        field.compute(frame);
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        if (field != null) {
            field.draw(canvas);
        }
    }

    @Override
    public void report(Counts counts) {
        if (field != null) {
            field.report(counts);
        }
    }
}
