package dev.sward.wgsl;

import dev.sward.wgsl.reflect.Reflected;

/** A resource variable: {@code @group(g) @binding(b) var<space, access> name: type}. Two that say the same are equal. */
public sealed interface Binding permits Reflected.Resource {
    /** Returns its {@code @group}. */
    int group();

    /** Returns its {@code @binding}. */
    int binding();

    /** Returns the variable's name. */
    String name();

    /** Returns where it lives. */
    AddressSpace addressSpace();

    /** Returns what the shader may do to it. */
    Access access();

    /** Returns its type. For a buffer, the type's {@link WgslType#size size} is the minimum binding size. */
    WgslType type();

    /** Where a resource lives. */
    enum AddressSpace {
        /** {@code var<uniform>}. */
        UNIFORM,
        /** {@code var<storage>}. */
        STORAGE,
        /** Textures and samplers. */
        HANDLE
    }
}
