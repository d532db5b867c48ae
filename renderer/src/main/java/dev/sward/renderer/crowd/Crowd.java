package dev.sward.renderer.crowd;

import dev.sward.renderer.figure.Figures;
import dev.sward.renderer.figure.Pose;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Counts;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.settings.Setting;
import java.util.List;
import java.util.stream.IntStream;

/** Voxel avatars that stroll, run and swim around the walker, wherever the walker goes. */
public final class Crowd implements Feature {
    public static final Setting.Whole COUNT =
            new Setting.Whole("crowd.count", 0, 0, 200, "", "how many people are around the walker");
    public static final Setting.Real REACH =
            new Setting.Real("crowd.reach", 45.0, 10, 200, "m", "where the crowd has dissolved and wraps around");
    public static final Kind KIND = new Kind(
                    "crowd", List.of(COUNT, REACH), settings -> settings.get(COUNT) > 0, Crowd::new)
            .with(Wanderers::new);

    /**
     * What the frame state holds of one member.
     *
     * @param presence from 1 down to 0, where it has dissolved
     */
    public record Person(String name, Pose pose, double presence) {}

    private final Figures figures;
    private List<String> built = List.of();

    private Crowd(Kit kit) {
        figures = new Figures(kit, Figures.Style.VOXELS);
    }

    @Override
    public void compute(Frame frame) {
        var people = frame.state().all(Person.class);
        var names = people.stream().map(Person::name).toList();
        if (!names.equals(built)) {
            figures.load(names.stream().map(Look::of).map(Avatar::build).toList());
            built = names;
        }
        figures.update(
                frame.view(),
                IntStream.range(0, people.size())
                        .mapToObj(i -> new Figures.Figure(
                                i,
                                people.get(i).pose(),
                                List.of(),
                                people.get(i).presence()))
                        .toList());
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        figures.draw(canvas);
    }

    @Override
    public void report(Counts counts) {
        counts.put("avatarsDrawn", figures.drawn());
    }
}
