package dev.sward.wgsl.reflect;

import dev.sward.wgsl.Access;
import dev.sward.wgsl.Binding;
import dev.sward.wgsl.Constant;
import dev.sward.wgsl.EntryPoint;
import dev.sward.wgsl.OverrideConstant;
import dev.sward.wgsl.WgslType;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What reflection returns. Users see only the interfaces, which unlike records can gain a part as WGSL does. */
public final class Reflected {
    private Reflected() {}

    public record Resource(
            int group, int binding, String name, Binding.AddressSpace addressSpace, Access access, WgslType type)
            implements Binding {}

    public record Const(String name, WgslType type, List<Double> components) implements Constant {}

    public record Overridable(String name, OptionalInt id, WgslType.Scalar type, OptionalDouble defaultValue)
            implements OverrideConstant {}

    public record Entry(
            String name,
            EntryPoint.Stage stage,
            EntryPoint.WorkgroupSize workgroupSize,
            List<EntryPoint.Variable> inputs,
            List<EntryPoint.Variable> outputs,
            List<Binding> bindings,
            List<OverrideConstant> overrides)
            implements EntryPoint {}

    public record StageVariable(String name, WgslType type, OptionalInt location, Optional<String> builtin)
            implements EntryPoint.Variable {}
}
