package dev.sward.tests.surface;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The types and members that a module exports to everyone, one a line. */
final class JavaSurface {
    private final ModuleReference module;
    private final Set<String> exported;

    /** Of the module that holds this class. */
    JavaSurface(Class<?> inside) throws URISyntaxException {
        Path place = Path.of(
                inside.getProtectionDomain().getCodeSource().getLocation().toURI());
        module = ModuleFinder.of(place).findAll().iterator().next();
        exported = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }

    List<String> lines() throws IOException, ClassNotFoundException {
        var lines = new ArrayList<>(List.of("module " + module.descriptor().name()));
        for (Class<?> type : types()) {
            describe(type).map(line -> "java " + type.getName() + ": " + line).forEach(lines::add);
        }
        return lines;
    }

    /** For generated code, whose members would drown the rest: a checksum of them for each type. */
    List<String> digests() throws IOException, ClassNotFoundException {
        var lines = new ArrayList<>(List.of("module " + module.descriptor().name()));
        for (Class<?> type : types()) {
            var checksum = new CRC32();
            describe(type).sorted().forEach(line -> checksum.update(line.getBytes(UTF_8)));
            lines.add("java " + type.getName() + ": checksum " + HexFormat.of().toHexDigits((int) checksum.getValue()));
        }
        return lines;
    }

    private List<Class<?>> types() throws IOException, ClassNotFoundException {
        var types = new ArrayList<Class<?>>();
        try (var reader = module.open();
                Stream<String> files = reader.list()) {
            for (String file :
                    files.filter(name -> name.matches("[^-]*\\.class")).toList()) {
                String name = file.replace(".class", "").replace('/', '.');
                types.add(Class.forName(name, false, JavaSurface.class.getClassLoader()));
            }
        }
        return types.stream().filter(this::isVisible).toList();
    }

    private boolean isVisible(Class<?> type) {
        return exported.contains(type.getPackageName())
                && Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** What a type inherits from a hidden one counts as its own. */
    private Stream<String> describe(Class<?> type) {
        Stream<Type> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !Objects.equals(parent, Object.class));
        Stream<Member> members = Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Stream::of)
                .filter(member -> !member.isSynthetic() && isOwn(member.getDeclaringClass(), type))
                .filter(member -> !type.isEnum() || !member.getName().matches("values|valueOf"))
                .filter(member -> !member.getName().matches("equals|hashCode|toString"));
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        supertypes.filter(parent -> !isHidden(parent)).map(parent -> "extends " + parent.getTypeName()),
                        members.map(JavaSurface::signature),
                        closedLists(type))
                .flatMap(lines -> lines)
                .map(JavaSurface::shorten);
    }

    /** Where an addition breaks users too: their record patterns, and their classes that implement an interface. */
    private static Stream<String> closedLists(Class<?> type) {
        if (type.isRecord()) {
            return Stream.of("has exactly "
                    + Stream.of(type.getRecordComponents())
                            .map(RecordComponent::getName)
                            .toList());
        }
        if (type.isInterface() && !type.isSealed()) {
            return Stream.of("needs exactly "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        return Stream.empty();
    }

    private boolean isOwn(Class<?> declarer, Class<?> type) {
        return declarer.equals(type) || isHidden(declarer);
    }

    private boolean isHidden(Type type) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        return exported.contains(raw.getPackageName()) && !isVisible(raw);
    }

    private static String signature(Member member) {
        String text = member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString();
        return text.replace(member.getDeclaringClass().getName() + "." + member.getName(), member.getName());
    }

    /** Drops package names, but for the one class whose name the bindings also have. */
    private static String shorten(String line) {
        return line.replaceAll("\\b(?!java\\.nio\\.Buffer\\b)(java|dev)\\.([a-z]+\\.)+(?=[A-Z])", "")
                .replaceAll("\\b(public|synchronized) ", "");
    }
}
