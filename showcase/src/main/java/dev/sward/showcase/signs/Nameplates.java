package dev.sward.showcase.signs;

import dev.sward.renderer.billboard.Billboard;
import dev.sward.renderer.billboard.Billboards;
import dev.sward.renderer.crowd.Crowd;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.sim.Ease;
import dev.sward.renderer.sim.Nameplate;
import dev.sward.showcase.ui.Box;
import dev.sward.showcase.ui.Pointer;
import java.util.ArrayList;
import java.util.List;

/** Names over the heads of those who are near, set by the panels' own code. */
public final class Nameplates implements Feature {
    public static final Setting.Real REACH =
            new Setting.Real("crowd.nameplate-reach", 28.0, 0, 200, "m", "how near one must be to show a name");
    public static final Kind KIND = new Kind(
            "nameplates",
            List.of(REACH),
            settings -> settings.get(REACH) > 0 && settings.get(Crowd.COUNT) > 0,
            Nameplates::new);

    /** Room for the largest crowd's names, in points. */
    private static final Page PAGE = new Page(1000, 680, 2);
    /** A point's size at a range of one metre. It grows with the range's root, so that far names can still be read. */
    private static final double METRES_A_POINT = 0.0036;
    /** Names dissolve from this share of the range on. */
    private static final double DISSOLVING = 0.9;

    private final Kit kit;
    private final Billboards billboards;
    private List<String> names = List.of();
    private List<Box> tags = List.of();

    private Nameplates(Kit kit) {
        this.kit = kit;
        billboards = new Billboards(kit);
        kit.texture(Billboards.PICTURE, PAGE.texture());
    }

    @Override
    public void compute(Frame frame) {
        var plates = frame.state().all(Nameplate.class);
        write(plates.stream().map(Nameplate::name).toList());
        var eye = frame.view().eye();
        double reach = frame.settings().get(REACH);
        var signs = new ArrayList<Billboards.Sign>();
        for (int i = 0; i < plates.size(); i++) {
            var plate = plates.get(i);
            double range = plate.foot().distance(eye.x(), eye.y(), eye.z());
            double presence = plate.presence() * (1 - Ease.smoothstep(DISSOLVING * reach, reach, range));
            if (presence > 0) {
                Box tag = tags.get(i);
                double point = METRES_A_POINT * Math.sqrt(range);
                var board = Billboard.floating(plate.foot(), tag.width() * point, tag.height() * point, eye);
                signs.add(new Billboards.Sign(board, PAGE.pixels(tag), presence));
            }
        }
        billboards.update(frame, signs);
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        billboards.draw(canvas);
    }

    private void write(List<String> wanted) {
        if (wanted.equals(names)) {
            return;
        }
        names = wanted;
        try (var ui = Page.ui(kit.device())) {
            PAGE.begin(ui, Pointer.AWAY);
            tags = ui.tags(names);
            ui.drawAlone(kit.texture(Billboards.PICTURE, PAGE.texture()).view());
        }
    }
}
