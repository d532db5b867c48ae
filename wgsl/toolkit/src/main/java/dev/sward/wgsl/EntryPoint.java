package dev.sward.wgsl;

import dev.sward.wgsl.reflect.Reflected;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A function that a pipeline can start at. Two that say the same are equal. */
public sealed interface EntryPoint permits Reflected.Entry {
    /** Returns the function's name. */
    String name();

    /** Returns the stage that it runs in. */
    Stage stage();

    /** Returns its {@code @workgroup_size}, which is 1, 1, 1 outside the compute stage. */
    WorkgroupSize workgroupSize();

    /** Returns the parameters, with structs flattened. In the vertex stage, those with a location are the attributes. */
    List<Variable> inputs();

    /** Returns the result, with a struct flattened. One that is not a struct has an empty name. */
    List<Variable> outputs();

    /** Returns the resources named in any function that it reaches, by group and then binding. */
    List<Binding> bindings();

    /** Returns the overrides that it reaches. */
    List<OverrideConstant> overrides();

    /** A programmable stage of a pipeline. */
    enum Stage {
        VERTEX,
        FRAGMENT,
        COMPUTE
    }

    /** Invocations in a workgroup. An override counts with its default, and one without a default gives 0. */
    record WorkgroupSize(int x, int y, int z) {}

    /** A value that enters or leaves a stage, at a {@code @location} or as a {@code @builtin}. */
    sealed interface Variable permits Reflected.StageVariable {
        /** Returns the name of the parameter or member. */
        String name();

        /** Returns its type. */
        WgslType type();

        /** Returns its {@code @location}. */
        OptionalInt location();

        /** Returns its {@code @builtin}, such as {@code position}. */
        Optional<String> builtin();
    }
}
