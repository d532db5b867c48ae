package dev.sward.wgsl;

import dev.sward.wgsl.WgslType.Scalar;
import dev.sward.wgsl.reflect.Reflected;
import java.util.List;

/** The value of a {@code const} declaration. Two that say the same are equal. */
public sealed interface Constant permits Reflected.Const {
    /** Returns its name. */
    String name();

    /** Returns its type. An abstract integer is called {@code i32}, and an abstract float {@code f32}. */
    WgslType type();

    /** Returns every scalar in it, in order (a matrix by columns); {@code true} is 1. */
    List<Double> components();

    /**
     * Returns an integer's value. A {@code u32} keeps its bits, so one above 2<sup>31</sup> is negative.
     *
     * @throws IllegalStateException if it is not an integer of 32 bits
     */
    default int intValue() {
        double value = scalar(type() == Scalar.I32 || type() == Scalar.U32, "an integer");
        if (value < Integer.MIN_VALUE || value > 0xFFFF_FFFFL) {
            throw new IllegalStateException("`" + name() + "` does not fit in 32 bits");
        }
        return (int) (long) value;
    }

    /**
     * Returns a number's value.
     *
     * @throws IllegalStateException if it is not a single number
     */
    default float floatValue() {
        return (float) doubleValue();
    }

    /**
     * Returns a number's value, with all the digits of an abstract float.
     *
     * @throws IllegalStateException if it is not a single number
     */
    default double doubleValue() {
        return scalar(type() instanceof Scalar && type() != Scalar.BOOL, "a number");
    }

    /**
     * Returns a {@code bool}'s value.
     *
     * @throws IllegalStateException if it is not a {@code bool}
     */
    default boolean booleanValue() {
        return scalar(type() == Scalar.BOOL, "a bool") != 0;
    }

    private double scalar(boolean fits, String wanted) {
        if (!fits) {
            throw new IllegalStateException("`" + name() + "` has type " + type() + ", which is not " + wanted);
        }
        return components().getFirst();
    }
}
