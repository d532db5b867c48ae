package dev.sward.renderer.cull;

import dev.sward.renderer.settings.Setting;
import java.util.List;

/** The ways to cull the ground's chunks and the props, each of which adds to those before it. */
public enum Occlusion {
    /** By distance alone. */
    DISTANCE,
    /** And by the view. */
    FRUSTUM,
    /** And by a ray over the height function, on the CPU. That function is not what is drawn, so it hides too much. */
    HORIZON,
    /** And by the pyramid of the drawn heights, on the CPU. */
    PYRAMID,
    /** And by that pyramid in a compute shader, so that nothing is read back. */
    GPU;

    public static final Setting.Choice<Occlusion> PATH =
            Setting.Choice.of("occlusion", GPU, "how the ground's chunks and the props are culled");
    public static final Setting.Toggle FREEZE = new Setting.Toggle(
            "occlusion.freeze",
            false,
            "holds the culling, and shows what it hid in red and what is out of view in blue");
    public static final Setting.Real OVERHEAD = new Setting.Real(
            "occlusion.freeze-height", 450.0, 0, 3000, "m", "how far above the camera the frozen culling is seen from");
    public static final List<Setting<?>> SETTINGS = List.of(PATH, FREEZE, OVERHEAD);

    boolean needsPyramid() {
        return this == PYRAMID || this == GPU;
    }
}
