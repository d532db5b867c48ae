package dev.sward.renderer.crowd;

import dev.sward.renderer.figure.Gait;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.sim.Actor;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Ease;
import dev.sward.renderer.sim.Eye;
import dev.sward.renderer.sim.Moment;
import dev.sward.renderer.sim.Motion;
import dev.sward.renderer.sim.Nameplate;
import dev.sward.renderer.sim.Noise;
import dev.sward.renderer.sim.Trail;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * Moves the crowd. Each member goes round a circle of its own in a square that repeats without end, and is seen in
 * the copy that lies nearest to the walker. It has dissolved before it gets to the square's edge, where it changes sides.
 */
final class Wanderers implements Actor {
    /** Members dissolve from this share of the range on. */
    private static final double DISSOLVING = 0.8;
    /** Metres over the ground from which an avatar is less than a pixel, and there is no crowd. */
    private static final double HIGHEST_EYE = 2000;
    /** Metres from the eye within which members tread the grass and cast shadows on it. */
    private static final double TREADING_RANGE = 34;
    /** Metres: the berth that a member gives the walker, and the gap that it opens in the grass. */
    private static final double BERTH = 1;

    private static final double PARTING = 0.5;
    private static final double TRAIL_POINTS_A_SECOND = 2;

    /**
     * One of the crowd.
     *
     * @param home its circle's centre, as a share of the square's side
     * @param radius in metres; negative where it goes round the other way
     * @param start seconds into the routine
     */
    private record Member(String name, Vector2d home, double radius, double start, Trail trail) {
        static Member named(String name) {
            int seed = Look.of(name).bits();
            return new Member(
                    name,
                    new Vector2d(random(seed, 0), random(seed, 1)),
                    Math.copySign(Ease.mix(9, 30, random(seed, 2)), random(seed, 3) - 0.5),
                    100 * Routine.PERIOD * random(seed, 4),
                    new Trail(PARTING));
        }

        private static double random(int seed, int which) {
            return Noise.unit(Noise.hashCell(which, 0, seed));
        }
    }

    private final Routine routine = new Routine();
    private List<Member> members = List.of();
    private int seed;

    @Override
    public void advance(Moment now) {
        var eye = now.eye();
        boolean inSight = eye.y() - now.footing().surface(eye.x(), eye.z()) < HIGHEST_EYE;
        int count = inSight ? now.settings().get(Crowd.COUNT) : 0;
        if (count != members.size() || seed != now.settings().get(General.SEED)) {
            seed = now.settings().get(General.SEED);
            members = Names.of(seed, count).stream().map(Member::named).toList();
        }
        members.forEach(member -> member.trail().follow(now, TRAIL_POINTS_A_SECOND, time -> place(member, time, now)));
    }

    @Override
    public void publish(Moment now, Consumer<Record> out) {
        double range = now.settings().get(Crowd.REACH);
        for (var member : members) {
            var place = place(member, now.time(), now);
            var progress = routine.at(now.time() + member.start());
            double angle = progress.metres() / member.radius();
            double heading = Eye.bearing(-Math.sin(angle), Math.cos(angle));
            var motion = new Motion(place.x, place.y, heading, heading, progress.speed(), progress.cycle());
            double fromEye = place.distance(now.eye().x(), now.eye().z());
            // One who would walk through the camera dissolves too.
            double presence = Ease.smoothstep(0.4 * BERTH, 0.75 * BERTH, fromEye)
                    * (1 - Ease.smoothstep(DISSOLVING * range, range, place.distance(centre(now))));
            double size = Look.of(member.name()).size();
            var pose = Gait.pose(motion, now.footing(), now.time() + member.start(), size);
            out.accept(motion);
            out.accept(new Crowd.Person(member.name(), pose, presence));
            double top = now.footing().support(place.x, place.y) + size * Avatar.HEIGHT;
            out.accept(new Nameplate(member.name(), new Vector3d(place.x, top, place.y), presence));
            if (presence > 0.5 && fromEye < TREADING_RANGE) {
                Avatar.bulk(pose, size).forEach(out);
                member.trail().publish(place.x, place.y, now, out);
            }
        }
    }

    private Vector2d place(Member member, double time, Moment now) {
        double side = 2 * now.settings().get(Crowd.REACH);
        double angle = routine.at(time + member.start()).metres() / member.radius();
        var centre = centre(now);
        var offset = new Vector2d(Math.cos(angle), Math.sin(angle))
                .mul(member.radius())
                .fma(side, member.home())
                .sub(centre);
        var wrapped = centre.add(Math.IEEEremainder(offset.x, side), Math.IEEEremainder(offset.y, side));
        return now.walker().skirted(wrapped, BERTH);
    }

    /** A flying eye has left the walker behind, so the crowd follows the eye. */
    private static Vector2d centre(Moment now) {
        return now.settings().get(Camera.MODE) == Camera.Mode.FLY
                ? new Vector2d(now.eye().x(), now.eye().z())
                : new Vector2d(now.walker().x(), now.walker().z());
    }
}
