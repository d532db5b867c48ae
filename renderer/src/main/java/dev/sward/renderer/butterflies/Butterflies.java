package dev.sward.renderer.butterflies;

import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Drawing;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.settings.Setting;
import java.util.List;

/** Butterflies over the grass, by day and in fair weather. Each is made from its number and the time, with no buffer. */
public final class Butterflies implements Feature {
    public static final Setting.Whole COUNT =
            new Setting.Whole("butterflies.count", 0, 0, 2000, "", "how many fly in every 32 x 32 m");
    public static final Kind KIND =
            new Kind("butterflies", List.of(COUNT), settings -> settings.get(COUNT) > 0, Butterflies::new);

    private static final String DRAW = "butterflies/draw";
    private static final int VERTICES = Shaders.whole(DRAW, "VERTICES");

    private final Drawing drawing;

    private Butterflies(Kit kit) {
        drawing = kit.drawing(Drawing.Recipe.of(DRAW, "wing_vertex", "wing_fragment"));
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        drawing.use(canvas).draw(VERTICES * frame.settings().get(COUNT));
    }
}
