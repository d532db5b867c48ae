package dev.sward.renderer.world;

import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import java.util.List;
import org.joml.Vector3fc;

/** The kind of grass, which every mode and the far ground share: the shaders' {@code grass}. */
public record Grass(
        Vector3fc rootColor,
        float height,
        Vector3fc tipColor,
        float width,
        Vector3fc dryColor,
        float dryness,
        Vector3fc earColor,
        float ears,
        Vector3fc soilColor,
        float bend,
        float earLength,
        float earWidth,
        float clumping,
        float translucency,
        float sheen,
        float thickness) {

    public static final Setting.Choice<Preset> PRESET =
            Setting.Choice.of("preset", Preset.MEADOW, "a kind of grass: values for the grass settings");
    public static final Setting.Real DENSITY =
            new Setting.Real("blades.density", 164.0, 0, 2000, "per square metre", "how many blades there are");
    public static final Setting.Real HEIGHT =
            new Setting.Real("grass.height", 0.62, 0.02, 3, "m", "an average blade's length");
    public static final Setting.Real WIDTH =
            new Setting.Real("grass.width", 0.016, 0.002, 0.1, "m", "an average blade's width");
    public static final Setting.Real BEND =
            new Setting.Real("grass.bend", 49.0, 0, 115, "degrees", "how far an average blade arches in still air");
    public static final Setting.Real CLUMPING =
            new Setting.Real("grass.clumping", 0.7, 0, 1, "", "how much the blades of a tuft have in common");
    public static final Setting.Real DRYNESS = new Setting.Real("grass.dryness", 0.1, 0, 1, "", "how much is straw");
    public static final Setting.Real EARS =
            new Setting.Real("grass.ears", 0.03, 0, 1, "", "the share of blades that are stalks with an ear");
    public static final Setting.Real EAR_LENGTH =
            new Setting.Real("grass.ear-length", 0.1, 0.01, 0.5, "m", "an ear's length");
    public static final Setting.Real EAR_WIDTH =
            new Setting.Real("grass.ear-width", 0.011, 0.002, 0.1, "m", "an ear's width");
    public static final Setting.Real TRANSLUCENCY =
            new Setting.Real("grass.translucency", 0.75, 0, 2, "", "how much light comes through a blade");
    public static final Setting.Real SHEEN = new Setting.Real("grass.sheen", 0.5, 0, 2, "", "how glossy a blade is");
    public static final Setting.Real SHADE =
            new Setting.Real("grass.shade", 2.0, 0, 6, "", "how dark it is between the blades");
    public static final Setting.Color ROOT_COLOR = new Setting.Color("grass.root-color", 0x2a4c16, "a blade's foot");
    public static final Setting.Color TIP_COLOR = new Setting.Color("grass.tip-color", 0x6f9a2c, "a blade's tip");
    public static final Setting.Color DRY_COLOR = new Setting.Color("grass.dry-color", 0xb5a257, "a dry blade's tip");
    public static final Setting.Color EAR_COLOR = new Setting.Color("grass.ear-color", 0xb8ac72, "an ear");
    public static final Setting.Color SOIL_COLOR = new Setting.Color("grass.soil-color", 0x54432e, "the bare ground");

    public static final List<Setting<?>> SETTINGS = List.of(
            PRESET,
            DENSITY,
            HEIGHT,
            WIDTH,
            BEND,
            CLUMPING,
            DRYNESS,
            EARS,
            EAR_LENGTH,
            EAR_WIDTH,
            TRANSLUCENCY,
            SHEEN,
            SHADE,
            ROOT_COLOR,
            TIP_COLOR,
            DRY_COLOR,
            EAR_COLOR,
            SOIL_COLOR);

    static Grass of(Settings settings) {
        return new Grass(
                settings.color(ROOT_COLOR),
                settings.number(HEIGHT),
                settings.color(TIP_COLOR),
                settings.number(WIDTH),
                settings.color(DRY_COLOR),
                settings.number(DRYNESS),
                settings.color(EAR_COLOR),
                settings.number(EARS),
                settings.color(SOIL_COLOR),
                settings.radians(BEND),
                settings.number(EAR_LENGTH),
                settings.number(EAR_WIDTH),
                settings.number(CLUMPING),
                settings.number(TRANSLUCENCY),
                settings.number(SHEEN),
                settings.number(SHADE));
    }
}
