package org.espalier.cytoscape;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls methods, and implements interfaces, that are not known at compile time. */
final class Reflection {
    private Reflection() {}

    /** The code behind one method of an interface. */
    interface Body {
        @Nullable
        Object run(@Nullable Object[] arguments);
    }

    /** Calls a method. What it throws comes out unwrapped. */
    static @Nullable Object call(Method method, Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw unchecked(Objects.requireNonNullElse(e.getCause(), e));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cytoscape does not let us call " + method, e);
        }
    }

    /** Calls a method that never returns null. */
    static Object get(Method method, Object target, @Nullable Object... arguments) {
        Object result = call(method, target, arguments);
        if (result == null) {
            throw new IllegalStateException("Cytoscape returned nothing from " + method.getName());
        }
        return result;
    }

    /** Returns an exception to throw in place of this one; an error is thrown at once. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }

    /** Implements an interface. Cytoscape keeps such objects in hash maps and logs them, so they have an identity. */
    static Object implement(Class<?> type, String name, Map<Method, Body> bodies) {
        InvocationHandler handler = (self, method, given) -> {
            Object[] arguments = given == null ? new Object[0] : given;
            Body body = bodies.get(method);
            if (body != null) {
                return body.run(arguments);
            }
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(self, method, arguments);
            }
            return switch (method.getName()) {
                case "equals" -> self == arguments[0];
                case "hashCode" -> System.identityHashCode(self);
                case "toString" -> name;
                default -> throw new UnsupportedOperationException(method.toString());
            };
        };
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }
}
