package dev.sward.renderer.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sward.renderer.Pixels;
import dev.sward.renderer.Studio;
import dev.sward.renderer.figure.Bone;
import dev.sward.renderer.figure.Gait;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Eye;
import dev.sward.renderer.sim.Footing;
import dev.sward.renderer.sim.FrameState;
import dev.sward.renderer.sim.Moment;
import dev.sward.renderer.sim.Motion;
import dev.sward.renderer.sim.Shore;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class CrowdTest {
    private static final Studio STUDIO = Studio.of(Crowd.KIND);

    @AfterAll
    static void close() {
        STUDIO.close();
    }

    /** One avatar, facing the eye from three metres, against black. */
    private static Pixels portrait(String name, double presence) {
        var empty = Studio.state(STUDIO.settings("crowd.count=1", "sun.azimuth=180"), new Camera(0, 1, 0, 0, 0), 0);
        var pose = Gait.pose(Motion.standing(0, -3, 180), new Footing(empty.land()), 0, 1);
        var person = new Crowd.Person(name, pose, presence);
        return STUDIO.render(new FrameState(empty.settings(), 0, empty.eye(), empty.land(), List.of(person)), 120, 160);
    }

    private static double cover(Pixels picture) {
        return picture.share(color -> color.brightness() > 4);
    }

    @Test
    void aNameAlwaysGivesTheSameAvatarAndAnotherNameAnother() {
        var first = portrait("Bamek", 1);
        var other = portrait("Quosani", 1);
        assertThat(cover(first)).isBetween(0.12, 0.3);
        assertThat(other.shareDiffering(first, 20)).isGreaterThan(0.08);
        assertThat(portrait("Bamek", 1).shareDiffering(first, 0)).isZero();
        assertThat(Names.of(0, Crowd.COUNT.max()).stream().map(Look::of)).doesNotHaveDuplicates();
    }

    @Test
    void anAvatarDissolvesByLeavingOutPixels() {
        double whole = cover(portrait("Bamek", 1));
        assertThat(cover(portrait("Bamek", 0.5)) / whole).isCloseTo(0.5, within(0.04));
        assertThat(cover(portrait("Bamek", 0.25)) / whole).isCloseTo(0.25, within(0.04));
    }

    @Test
    void theCrowdStaysAroundARunnerAndNobodyIsSeenToJump() {
        var simulation = STUDIO.simulation(Studio.EYE_LEVEL, "crowd.count=40", "crowd.reach=30", "camera.pace=run");
        var before = simulation.state().all(Crowd.Person.class);
        int wraps = 0;
        for (int frame = 1; frame <= 400; frame++) {
            simulation.advanceTo(frame / 20.0);
            var people = simulation.state().all(Crowd.Person.class);
            assertThat(people.stream().filter(person -> person.presence() == 1)).hasSizeGreaterThan(10);
            for (int i = 0; i < people.size(); i++) {
                if (people.get(i)
                                .pose()
                                .joint(Bone.HEAD)
                                .distance(before.get(i).pose().joint(Bone.HEAD))
                        > 3) {
                    wraps++;
                    assertThat(Math.max(people.get(i).presence(), before.get(i).presence()))
                            .isLessThan(0.03);
                }
            }
            before = people;
        }
        assertThat(wraps).isGreaterThan(40);
    }

    @Test
    void theyStandWalkAndRunOnLandAndSwimInWater() {
        var shore = new Shore();
        var now = new Moment(
                STUDIO.settings("crowd.count=200"),
                100_000,
                new Eye(0, 1.6, 0, 0, 0, 50),
                shore,
                Motion.standing(0, 0, 0));
        var wanderers = new Wanderers();
        var published = new ArrayList<Record>();
        wanderers.advance(now);
        wanderers.publish(now, published::add);
        var state = new FrameState(now.settings(), now.time(), now.eye(), shore, published);

        assertThat(state.all(Motion.class))
                .anyMatch(motion -> motion.moving() == 0)
                .anyMatch(motion -> motion.moving() == 1 && motion.running() == 0)
                .anyMatch(motion -> motion.running() == 1);
        var heads = state.all(Crowd.Person.class).stream()
                .map(person -> person.pose().joint(Bone.HEAD))
                .toList();
        assertThat(heads.stream().filter(head -> head.x < 8))
                .hasSizeGreaterThan(50)
                .allMatch(head -> Math.abs(head.y - shore.height(head.x, head.z) - 1.35) < 0.25);
        assertThat(heads.stream().filter(head -> head.x > 14))
                .hasSizeGreaterThan(30)
                .allMatch(head -> Math.abs(head.y - shore.water()) < 0.25);
    }
}
