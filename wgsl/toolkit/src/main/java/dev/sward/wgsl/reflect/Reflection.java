package dev.sward.wgsl.reflect;

import dev.sward.wgsl.Access;
import dev.sward.wgsl.Binding;
import dev.sward.wgsl.Binding.AddressSpace;
import dev.sward.wgsl.Constant;
import dev.sward.wgsl.EntryPoint;
import dev.sward.wgsl.OverrideConstant;
import dev.sward.wgsl.WgslType;
import dev.sward.wgsl.link.Program;
import dev.sward.wgsl.syntax.Attribute;
import dev.sward.wgsl.syntax.Declaration;
import dev.sward.wgsl.syntax.Expr;
import dev.sward.wgsl.syntax.Global;
import dev.sward.wgsl.syntax.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Describes a linked program's interface, part by part as it is asked for. */
public final class Reflection {
    private static final Comparator<Binding> BY_SLOT =
            Comparator.comparingInt(Binding::group).thenComparingInt(Binding::binding);

    private final List<Global> globals;
    private final Evaluator evaluator = new Evaluator(Evaluator.Overrides.DEFAULTS);
    private final Evaluator assuming = new Evaluator(Evaluator.Overrides.ASSUMED);
    private @Nullable List<EntryPoint> entryPoints;

    public Reflection(Program program) {
        this.globals = program.globals();
    }

    public synchronized List<EntryPoint> entryPoints() {
        if (entryPoints == null) {
            var reach = new Reach();
            entryPoints = describe(globals, Global::isEntryPoint, global -> entryPoint(global, reach.from(global)));
        }
        return entryPoints;
    }

    public synchronized List<Binding> bindings() {
        return bindings(globals);
    }

    public synchronized List<OverrideConstant> overrides() {
        return overrides(globals);
    }

    public synchronized List<WgslType.Struct> structs() {
        return describe(globals, global -> global.declaration() instanceof Declaration.Struct, global ->
                (WgslType.Struct) evaluator.declaredType(global));
    }

    public List<String> constantNames() {
        return describe(globals, global -> global.is(Variable.Kind.CONST), Global::linkedName);
    }

    public synchronized Optional<Constant> constant(String name) {
        Predicate<Global> wanted =
                global -> global.is(Variable.Kind.CONST) && global.linkedName().equals(name);
        return describe(globals, wanted, this::constant).stream().findFirst();
    }

    private static <T> List<T> describe(List<Global> among, Predicate<Global> wanted, Function<Global, T> description) {
        var described = new ArrayList<T>();
        for (Global global : among) {
            try {
                if (wanted.test(global)) {
                    described.add(description.apply(global));
                }
            } catch (Fault fault) {
                throw fault.toException(global);
            }
        }
        return List.copyOf(described);
    }

    private List<Binding> bindings(List<Global> among) {
        return describe(among, Global::isResource, this::binding).stream()
                .sorted(BY_SLOT)
                .toList();
    }

    private List<OverrideConstant> overrides(List<Global> among) {
        return describe(among, global -> global.is(Variable.Kind.OVERRIDE), this::override);
    }

    private Constant constant(Global global) {
        Value value = evaluator.value(global);
        return new Reflected.Const(
                global.linkedName(),
                value.type(),
                value.scalars().stream().map(Num::real).toList());
    }

    private Binding binding(Global global) {
        var variable = (Variable) global.declaration();
        Attribute group = variable.attribute("group");
        Attribute binding = variable.attribute("binding");
        if (group == null || binding == null) {
            throw new Fault("a resource needs both `@group` and `@binding`");
        }
        WgslType type = evaluator.type(variable);
        List<Expr> template = variable.template();
        AddressSpace space = switch (variable.addressSpace()) {
            case "uniform" -> AddressSpace.UNIFORM;
            case "storage" -> AddressSpace.STORAGE;
            case String word when word.isEmpty() && type.size() == 0 -> AddressSpace.HANDLE;
            default -> throw new Fault("a buffer must be `var<uniform>` or `var<storage>`");
        };
        Access access = type instanceof WgslType.StorageTexture texture
                ? texture.access()
                : template.size() > 1 ? Types.access(template.get(1)) : Access.READ;
        return new Reflected.Resource(
                evaluator.integer(group, 0), evaluator.integer(binding, 0), global.linkedName(), space, access, type);
    }

    private OverrideConstant override(Global global) {
        var variable = (Variable) global.declaration();
        if (!(assuming.type(variable) instanceof WgslType.Scalar type)) {
            throw new Fault("an override must be a scalar");
        }
        OptionalDouble value;
        try {
            value = OptionalDouble.of(evaluator.value(global).first().real());
        } catch (Fault fault) {
            value = ifAwaitingOverride(fault, OptionalDouble.empty());
        }
        return new Reflected.Overridable(global.linkedName(), optionalInteger(variable.attribute("id")), type, value);
    }

    private EntryPoint entryPoint(Global global, List<Global> reached) {
        var function = (Declaration.Function) global.declaration();
        String stage = Objects.requireNonNull(function.stage()).name().toUpperCase(Locale.ROOT);
        return new Reflected.Entry(
                global.linkedName(),
                EntryPoint.Stage.valueOf(stage),
                workgroupSize(function, stage.equals("COMPUTE")),
                stageVariables(function.parameters()),
                stageVariables(function.result() == null ? List.of() : List.of(function.result())),
                bindings(reached),
                overrides(reached));
    }

    private EntryPoint.WorkgroupSize workgroupSize(Declaration.Function function, boolean required) {
        Attribute attribute = Attribute.find(function.attributes(), "workgroup_size");
        List<Expr> written = attribute == null ? List.of() : attribute.arguments();
        int[] extents = new int[3];
        if (written.size() > extents.length || (required && written.isEmpty())) {
            throw new Fault("a compute entry point needs a `@workgroup_size` with one to three arguments");
        }
        Arrays.fill(extents, 1);
        for (int i = 0; i < written.size(); i++) {
            try {
                extents[i] = evaluator.integer(written.get(i), 1);
            } catch (Fault fault) {
                extents[i] = ifAwaitingOverride(fault, 0);
            }
        }
        return new EntryPoint.WorkgroupSize(extents[0], extents[1], extents[2]);
    }

    private List<EntryPoint.Variable> stageVariables(List<Variable> fields) {
        var variables = new ArrayList<EntryPoint.Variable>();
        for (Variable field : fields) {
            if (evaluator.type(field) instanceof WgslType.Struct) {
                Global owner = structNamedBy(field.type());
                try {
                    ((Declaration.Struct) owner.declaration()).members().forEach(m -> variables.add(stageVariable(m)));
                } catch (Fault fault) {
                    throw fault.in(owner);
                }
            } else {
                variables.add(stageVariable(field));
            }
        }
        return List.copyOf(variables);
    }

    private EntryPoint.Variable stageVariable(Variable field) {
        Optional<String> builtin = Optional.ofNullable(field.attribute("builtin"))
                .map(Evaluator::onlyArgument)
                .map(Types::word);
        return new Reflected.StageVariable(
                field.name(), evaluator.type(field), optionalInteger(field.attribute("location")), builtin);
    }

    private OptionalInt optionalInteger(@Nullable Attribute attribute) {
        return attribute == null ? OptionalInt.empty() : OptionalInt.of(evaluator.integer(attribute, 0));
    }

    /** Follows a name that is known to mean a struct through its aliases. */
    private static Global structNamedBy(Expr.@Nullable Name type) {
        Global global = Objects.requireNonNull(Objects.requireNonNull(type).global());
        while (global.declaration() instanceof Declaration.Alias alias) {
            global = Objects.requireNonNull(alias.type().global());
        }
        return global;
    }

    private static <T> T ifAwaitingOverride(Fault fault, T instead) {
        if (!fault.awaitsOverride()) {
            throw fault;
        }
        return instead;
    }
}
