package dev.sward.renderer.post;

import dev.sward.renderer.frame.DepthFilter;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.frame.Sheet;
import dev.sward.renderer.gpu.Drawing;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.gpu.Records;
import dev.sward.renderer.settings.Setting;
import dev.sward.webgpu.TextureView;
import java.util.List;

/** Blurs what is nearer or farther than the focus, as a thin lens does. The blur is gathered at half the size. */
public final class DepthOfField implements Feature {
    public static final Setting.Toggle ON =
            new Setting.Toggle("post.depth-of-field", false, "blurs what is out of focus");
    public static final Setting.Real FOCUS =
            new Setting.Real("post.focus-distance", 9.0, 0.2, 500, "m", "the distance that is sharp");
    public static final Setting.Real APERTURE =
            new Setting.Real("post.aperture", 18.0, 0, 200, "mm", "the lens's width: a wider one blurs more");
    public static final Kind KIND =
            new Kind("depth of field", List.of(ON, FOCUS, APERTURE), settings -> settings.get(ON), DepthOfField::new);

    private static final String MODULE = "post/depth_of_field";
    /** No blur's radius is more than this share of the picture's height. */
    private static final float WIDEST_BLUR = 0.012f;

    private record Lens(float focus, float radius, float widest) {}

    private final Kit kit;
    private final Records<Lens> lens;
    private final Sheet halved;
    private final Sheet blurred;
    private final Sheet focused;
    private final DepthFilter halve;
    private final Drawing gather;
    private final DepthFilter blend;

    private DepthOfField(Kit kit) {
        this.kit = kit;
        lens = kit.records(MODULE, "lens", Lens.class);
        halved = new Sheet(kit, "halved");
        blurred = new Sheet(kit, "blurred");
        focused = new Sheet(kit, "focused");
        halve = new DepthFilter(kit, Drawing.Recipe.screen(MODULE, "halve"));
        gather = kit.drawing(Drawing.Recipe.screen(MODULE, "gather"));
        blend = new DepthFilter(kit, Drawing.Recipe.screen(MODULE, "blend"));
    }

    @Override
    public TextureView filter(Frame frame, TextureView scene) {
        var settings = frame.settings();
        float radius = settings.number(APERTURE) / 2 / 1000;
        lens.write(new Lens(
                settings.number(FOCUS), radius, WIDEST_BLUR * frame.view().height()));
        kit.bind("scene", scene);
        halved.fill(frame, KIND.name(), 2, halve.drawing(frame));
        blurred.fill(frame, KIND.name(), 2, gather);
        return focused.fill(frame, KIND.name(), 1, blend.drawing(frame));
    }
}
