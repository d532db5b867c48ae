package dev.sward.renderer.rovers;

import static dev.sward.renderer.figure.Shape.ball;
import static dev.sward.renderer.figure.Shape.ring;

import dev.sward.renderer.figure.Figures;
import dev.sward.renderer.figure.Mesh;
import dev.sward.renderer.figure.Paint;
import dev.sward.renderer.figure.Pose;
import dev.sward.renderer.figure.Shape;
import dev.sward.renderer.figure.Skin;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Counts;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.settings.Setting;
import java.util.List;

/** Ball-shaped robots that roll about near the walker and push through the grass. */
public final class Rovers implements Feature {
    public static final Setting.Whole COUNT =
            new Setting.Whole("rovers.count", 0, 0, 12, "", "robots that roll through the grass by themselves");
    public static final Kind KIND =
            new Kind("rovers", List.of(COUNT), settings -> settings.get(COUNT) > 0, Rovers::new).with(Patrol::new);

    /** Metres. */
    static final double RADIUS = 0.42;

    private static final int PANELS = 8;

    /** What the frame state holds of a rover: one bone, about its centre, whose x is its axle. */
    public record State(Pose pose) {}

    private final Figures figures;

    private Rovers(Kit kit) {
        figures = new Figures(kit, Figures.Style.SMOOTH);
        figures.load(List.of(model()));
    }

    @Override
    public void compute(Frame frame) {
        figures.update(
                frame.view(),
                frame.state().all(State.class).stream()
                        .map(rover -> new Figures.Figure(0, rover.pose(), List.of(), 1))
                        .toList());
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        figures.draw(canvas);
    }

    @Override
    public void report(Counts counts) {
        counts.put("roversDrawn", figures.drawn());
    }

    /** A dark core under two bands of panels, with a lit seam between them and an eye at each end of the axle. */
    private static Mesh model() {
        var mesh = new Mesh();
        add(mesh, ball(RADIUS - 0.012), 24, 12, new Paint(0x22252b, 0.4, 0, 0));
        add(mesh, ring(RADIUS - 0.014, 0.009), 32, 4, Paint.lamp(0x8fe8ff));
        for (int end = 0; end < 2; end++) {
            double flip = end * Math.PI;
            for (int panel = 0; panel < PANELS; panel++) {
                var plate = ball(RADIUS).part((panel + 0.025) / PANELS, (panel + 0.975) / PANELS, 0.52, 0.81);
                add(mesh, plate.pitched(flip), 4, 6, Paint.glossy(panel % 4 == 0 ? 0xe2571b : 0xdcdddf));
            }
            add(mesh, ring(0.21, 0.024).at(0, 0.35, 0).pitched(flip), 24, 6, Paint.metal(0xb8bec6, 0.65));
            add(mesh, ring(0.12, 0.01).at(0, 0.395, 0).pitched(flip), 20, 4, Paint.lamp(0xffb35c));
            add(mesh, ball(0.12).part(0, 1, 0.5, 1).at(0, 0.33, 0).pitched(flip), 16, 5, Paint.metal(0x39414f, 1));
        }
        return mesh;
    }

    /** Adds a shape that was made around the y axis, with that axis laid along the axle. */
    private static void add(Mesh mesh, Shape shape, int columns, int rows, Paint paint) {
        mesh.add(shape.rolled(Math.PI / 2), columns, rows, paint, Skin.rigid(0));
    }
}
