package dev.sward.wgsl;

import dev.sward.wgsl.reflect.Reflected;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** An {@code override} declaration. Two that say the same are equal. */
public sealed interface OverrideConstant permits Reflected.Overridable {
    /** Returns its name. */
    String name();

    /** Returns its {@code @id}. */
    OptionalInt id();

    /** Returns its type. */
    WgslType.Scalar type();

    /** Returns its value when a pipeline sets no override, where it then has one; {@code true} is 1. */
    OptionalDouble defaultValue();

    /** Returns what a pipeline's constants call it: its id where it has one, or else its name. */
    default String key() {
        return id().isPresent() ? Integer.toString(id().getAsInt()) : name();
    }
}
