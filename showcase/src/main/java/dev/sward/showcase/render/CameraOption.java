package dev.sward.showcase.render;

import dev.sward.renderer.settings.SettingException;
import dev.sward.renderer.sim.Camera;
import dev.sward.showcase.cli.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The mixin for {@code --camera}. */
public final class CameraOption {
    @Option(
            names = "--camera",
            paramLabel = "X,Y,Z,YAW,PITCH",
            converter = Reader.class,
            description = "The eye, in metres with Y above the ground, and its bearing and tilt, in degrees.")
    @Nullable
    Camera camera;

    /**
     * The shot from this camera, if one was given.
     *
     * @throws SettingException if the scene has no such place
     */
    public Shot aim(Shot shot) {
        var aimed = camera == null ? shot : new Shot(shot.scene(), shot.settings(), camera);
        // The simulation knows which places exist. Asking now spares opening a device in vain.
        aimed.simulation();
        return aimed;
    }

    static final class Reader implements ITypeConverter<Camera> {
        @Override
        public Camera convert(String text) {
            String[] parts = text.split(",", -1);
            if (parts.length != 5) {
                throw new TypeConversionException(
                        "'" + text + "' is not five numbers x,y,z,yaw,pitch, such as 0,1.6,0,90,-10");
            }
            double[] n = Arrays.stream(parts).mapToDouble(Values::number).toArray();
            return new Camera(n[0], n[1], n[2], n[3], n[4]);
        }
    }
}
