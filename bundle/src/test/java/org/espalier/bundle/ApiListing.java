package org.espalier.bundle;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells what other code can rely on in a type, one fact a line, so that an addition changes no other line. */
final class ApiListing {
    private ApiListing() {}

    /** Returns nothing for a type that other packages cannot see. */
    static List<String> of(Class<?> type) {
        if (!isVisible(type)) {
            return List.of();
        }
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(ApiListing::describe)
                .sorted();
        return Stream.concat(declaration(type), members)
                .map(fact -> shorten(type.getName()) + ": " + shorten(fact.replace(type.getName() + ".", "")))
                .toList();
    }

    private static Stream<String> declaration(Class<?> type) {
        Stream.Builder<String> facts = Stream.builder();
        // Newer JDKs print "sealed" here, and an enum whose constants have bodies is sealed only by the way.
        facts.add(type.toGenericString().replaceFirst("(non-)?sealed ", ""));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(Type::getTypeName)
                .forEach(parent -> facts.add("is a " + parent));
        if (type.isSealed() && !type.isEnum()) {
            facts.add(Arrays.stream(type.getPermittedSubclasses())
                    .map(Class::getName)
                    .sorted()
                    .collect(joining(", ", "permits ", "")));
        }
        if (type.isRecord()) {
            facts.add(Arrays.stream(type.getRecordComponents())
                    .map(component -> component.getName())
                    .collect(joining(", ", "components ", "")));
        }
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            IntStream.range(0, constants.length)
                    .forEach(i -> facts.add("constant " + i + " is " + ((Enum<?>) constants[i]).name()));
        }
        return facts.build();
    }

    private static String describe(Member member) {
        if (member instanceof Field field) {
            return field.toGenericString() + inlinedValue(field);
        }
        String signature = member instanceof Method method
                ? method.toGenericString()
                : ((Constructor<?>) member).toGenericString();
        boolean hasNoSubclass = Modifier.isFinal(member.getDeclaringClass().getModifiers());
        return signature.replaceAll(hasNoSubclass ? "\\b(final|synchronized) " : "\\bsynchronized ", "");
    }

    /** Callers are compiled with the value of such a constant. */
    private static String inlinedValue(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers());
        try {
            return constant && (field.getType().isPrimitive() || field.getType() == String.class)
                    ? " = " + field.get(null)
                    : "";
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String shorten(String text) {
        return text.replaceAll("\\b(org\\.espalier|java\\.lang|java\\.util)\\.", "");
    }
}
