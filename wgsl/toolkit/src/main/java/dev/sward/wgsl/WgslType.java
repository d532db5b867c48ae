package dev.sward.wgsl;

import dev.sward.wgsl.syntax.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A WGSL type, with aliases resolved, and its layout in memory. {@code toString} spells it as WGSL does. Later releases
 * may add kinds, so a {@code switch} over it needs a {@code default}.
 */
public sealed interface WgslType {
    /** Returns the size in bytes. A runtime-sized array counts as one element, and a texture or sampler as 0. */
    default long size() {
        return 0;
    }

    /** Returns the alignment in bytes. */
    default int alignment() {
        return 1;
    }

    /** Returns the bytes from one value to the next in an array of this type. */
    default long stride() {
        return Math.ceilDiv(size(), alignment()) * alignment();
    }

    /** A single number or truth value. Those of 64 bits are wgpu's extensions. */
    enum Scalar implements WgslType {
        BOOL,
        I32,
        U32,
        F32,
        F16,
        I64,
        U64,
        F64;

        @Override
        public long size() {
            return alignment();
        }

        @Override
        public int alignment() {
            return switch (this) {
                case F16 -> 2;
                case BOOL, I32, U32, F32 -> 4;
                case I64, U64, F64 -> 8;
            };
        }

        @Override
        public String toString() {
            return lowerCase(this);
        }
    }

    /** {@code vecN<element>}. */
    record Vector(int length, Scalar element) implements WgslType {
        /** Throws {@link IllegalArgumentException} unless the length is 2, 3 or 4. */
        public Vector {
            requireExtent("a vector's length", length);
        }

        @Override
        public long size() {
            return length * element.size();
        }

        @Override
        public int alignment() {
            return (length == 2 ? 2 : 4) * element.alignment();
        }

        @Override
        public String toString() {
            return "vec" + length + "<" + element + ">";
        }
    }

    /** {@code matCxR<element>}, stored column by column. */
    record Matrix(int columns, int rows, Scalar element) implements WgslType {
        /** Throws {@link IllegalArgumentException} unless each side is 2, 3 or 4. */
        public Matrix {
            requireExtent("a matrix's number of columns", columns);
            requireExtent("a matrix's number of rows", rows);
        }

        /** Returns the type of one column. */
        public Vector column() {
            return new Vector(rows, element);
        }

        @Override
        public long size() {
            return columns * column().stride();
        }

        @Override
        public int alignment() {
            return column().alignment();
        }

        @Override
        public String toString() {
            return "mat" + columns + "x" + rows + "<" + element + ">";
        }
    }

    /** {@code atomic<element>}. */
    record Atomic(Scalar element) implements WgslType {
        @Override
        public long size() {
            return element.size();
        }

        @Override
        public int alignment() {
            return element.alignment();
        }

        @Override
        public String toString() {
            return "atomic<" + element + ">";
        }
    }

    /**
     * {@code array<element, length>}. Its elements lie {@code element().stride()} bytes apart.
     *
     * @param length 0 where it is only known at run time
     */
    record Array(WgslType element, int length) implements WgslType {
        /** Throws {@link IllegalArgumentException} if the length is negative. */
        public Array {
            if (length < 0) {
                throw new IllegalArgumentException("an array's length cannot be " + length);
            }
        }

        /** Returns whether the bound buffer decides the length. */
        public boolean isRuntimeSized() {
            return length == 0;
        }

        @Override
        public long size() {
            return Math.max(length, 1) * element.stride();
        }

        @Override
        public int alignment() {
            return element.alignment();
        }

        @Override
        public String toString() {
            return "array<" + element + (isRuntimeSized() ? "" : ", " + length) + ">";
        }
    }

    /** A struct, laid out. */
    record Struct(String name, List<Member> members, long size, int alignment) implements WgslType {
        /** Copies the list. */
        public Struct {
            members = List.copyOf(members);
        }

        /**
         * Returns the member of this name.
         *
         * @throws IllegalArgumentException if there is none
         */
        public Member member(String memberName) {
            for (Member member : members) {
                if (member.name().equals(memberName)) {
                    return member;
                }
            }
            List<String> known = members.stream().map(Member::name).toList();
            throw new IllegalArgumentException(
                    "struct " + name + " has no member `" + memberName + "`" + Suggestions.hint(memberName, known));
        }

        /** Leaves the members out, as structs that share nested ones would make that take exponential time. */
        @Override
        public int hashCode() {
            return Objects.hash(name, size, alignment);
        }

        @Override
        public String toString() {
            return name;
        }

        /**
         * A member of a struct.
         *
         * @param offset bytes from the start of the struct
         * @param size its {@code @size}, or else its type's
         * @param alignment its {@code @align}, or else its type's
         */
        public record Member(String name, WgslType type, long offset, long size, int alignment) {}
    }

    /** The shape of a texture view. */
    enum Dimension {
        D1("1d"),
        D2("2d"),
        D2_ARRAY("2d_array"),
        CUBE("cube"),
        CUBE_ARRAY("cube_array"),
        D3("3d");

        private final String spelling;

        Dimension(String spelling) {
            this.spelling = spelling;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    /** A sampled or depth texture. */
    record Texture(Dimension dimension, Scalar element, boolean depth, boolean multisampled) implements WgslType {
        @Override
        public String toString() {
            String shape = (multisampled ? "multisampled_" : "") + dimension;
            return depth ? "texture_depth_" + shape : "texture_" + shape + "<" + element + ">";
        }
    }

    /**
     * A storage texture.
     *
     * @param format the texel format, which WGSL and WebGPU spell alike: {@code rgba16float}
     */
    record StorageTexture(Dimension dimension, String format, Access access) implements WgslType {
        @Override
        public String toString() {
            return "texture_storage_" + dimension + "<" + format + ", " + lowerCase(access) + ">";
        }
    }

    /** {@code sampler} or {@code sampler_comparison}. */
    record Sampler(boolean comparison) implements WgslType {
        @Override
        public String toString() {
            return comparison ? "sampler_comparison" : "sampler";
        }
    }

    /** Any other type that has no layout, such as {@code texture_external} or a pointer. */
    record Opaque(String name) implements WgslType {
        @Override
        public String toString() {
            return name;
        }
    }

    private static void requireExtent(String name, int extent) {
        if (extent < 2 || extent > 4) {
            throw new IllegalArgumentException(name + " is 2, 3 or 4, not " + extent);
        }
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
