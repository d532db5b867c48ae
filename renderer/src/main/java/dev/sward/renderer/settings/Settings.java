package dev.sward.renderer.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * The values of a scene's settings. Immutable.
 *
 * <p>A value comes from the first of these that has one: the user, a chosen {@link Bundle} such as a preset, the scene,
 * the declaration. So the order of {@code --preset} and {@code --set} does not matter.
 */
public final class Settings {
    /** A choice that stands for values of other settings. */
    public interface Bundle {
        /** Returns the settings with this bundle's values. */
        Settings applyTo(Settings settings);
    }

    private static final int LONGEST_NAME_COMPARED = 64;

    private final Map<String, Setting<?>> declared;
    private final Map<String, Object> defaults;
    private final Map<String, Object> chosen;
    private @Nullable Map<String, Object> bundled;

    private Settings(Map<String, Setting<?>> declared, Map<String, Object> defaults, Map<String, Object> chosen) {
        this.declared = declared;
        this.defaults = defaults;
        this.chosen = chosen;
    }

    /** The given settings, each at its initial value. */
    public static Settings of(Collection<? extends Setting<?>> declarations) {
        var declared = new LinkedHashMap<String, Setting<?>>();
        for (var setting : declarations) {
            var earlier = declared.put(setting.name(), setting);
            if (earlier != null && !earlier.equals(setting)) {
                throw new IllegalArgumentException(setting.name() + " is declared twice");
            }
        }
        return new Settings(declared, Map.of(), Map.of());
    }

    /** Every setting, in the order of declaration. */
    public List<Setting<?>> all() {
        return List.copyOf(declared.values());
    }

    /** The settings that the user gave a value, in the order of declaration. */
    public List<Setting<?>> changed() {
        return all().stream().filter(s -> chosen.containsKey(s.name())).toList();
    }

    /**
     * The setting with this name.
     *
     * @throws SettingException with the nearest name, if there is none
     */
    public Setting<?> named(String name) {
        var setting = declared.get(name);
        if (setting != null) {
            return setting;
        }
        var start = name.substring(0, Math.min(name.length(), LONGEST_NAME_COMPARED));
        var hint = declared.keySet().stream()
                .min(Comparator.comparingInt(
                        known -> known.endsWith("." + start) ? 0 : Spelling.distance(start, known)))
                .map(nearest -> "; did you mean " + nearest + "?")
                .orElse("");
        throw new SettingException("there is no setting '" + name + "'" + hint);
    }

    /** The value of a setting; its initial one if this scene does not declare it. */
    @SuppressWarnings("unchecked") // with() stores only what the setting itself parsed
    public <T> T get(Setting<T> setting) {
        var value = chosen.get(setting.name());
        if (value == null) {
            value = bundled().get(setting.name());
        }
        return value == null ? setting.initial() : (T) value;
    }

    /** A number, as a shader takes it. */
    public float number(Setting.Real setting) {
        return get(setting).floatValue();
    }

    /** An angle that users give in degrees, as a shader takes it. */
    public float radians(Setting.Real setting) {
        return (float) Math.toRadians(get(setting));
    }

    /** A colour in linear light, as a shader takes it. */
    public Vector3f color(Setting.Color setting) {
        return Setting.Color.linear(get(setting));
    }

    /** The value of a setting as users write it. */
    public <T> String text(Setting<T> setting) {
        return setting.format(get(setting));
    }

    /**
     * These settings with one value changed.
     *
     * @throws SettingException if the value is out of range
     */
    public <T> Settings with(Setting<T> setting, T value) {
        return withParsed(setting, setting.format(value));
    }

    /**
     * These settings with one value changed, as by {@code --set name=text}.
     *
     * @throws SettingException if there is no such setting or value
     */
    public Settings with(String name, String text) {
        return withParsed(named(name), text);
    }

    /** These settings, with some no longer offered to users. */
    public Settings without(Collection<? extends Setting<?>> withdrawn) {
        var left = new LinkedHashMap<>(declared);
        left.values().removeAll(withdrawn);
        return new Settings(left, defaults, chosen);
    }

    /** Makes the current values the defaults, which bundles and users may still change. */
    public Settings asDefaults() {
        var merged = new HashMap<>(defaults);
        merged.putAll(chosen);
        return new Settings(declared, merged, Map.of());
    }

    private Settings withParsed(Setting<?> setting, String text) {
        var changed = new HashMap<>(chosen);
        changed.put(setting.name(), setting.parse(text));
        return new Settings(declared, defaults, changed);
    }

    /** The defaults, under the scene's own bundles and over those that the user chose. */
    private Map<String, Object> bundled() {
        var values = bundled;
        if (values == null) {
            values = new HashMap<>();
            addBundles(defaults.values(), values);
            values.putAll(defaults);
            addBundles(chosen.values(), values);
            bundled = values = Map.copyOf(values);
        }
        return values;
    }

    private void addBundles(Collection<Object> candidates, Map<String, Object> values) {
        for (var candidate : candidates) {
            if (candidate instanceof Bundle bundle) {
                values.putAll(bundle.applyTo(new Settings(declared, Map.of(), Map.of())).chosen);
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && defaults.equals(that.defaults) && chosen.equals(that.chosen);
    }

    @Override
    public int hashCode() {
        return 31 * defaults.hashCode() + chosen.hashCode();
    }
}
