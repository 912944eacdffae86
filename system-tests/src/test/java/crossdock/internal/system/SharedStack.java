package crossdock.internal.system;

import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives every class that asks for a {@link Stack} the same one, which JUnit closes at the end of the run. Such a class
 * keeps to sites of its own, and has an {@code @Order} of {@link #FIRST} plus a number. No two of them run at once.
 */
final class SharedStack implements ParameterResolver {
    /** For a class's {@code @Order}, after the classes that need no stack. The class at FIRST finds it without a site. */
    static final int FIRST = Order.DEFAULT + 1;

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Stack.class;
    }

    @Override
    public Stack resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Stack.class, key -> new Stack(Archive.newFolder()), Stack.class);
    }
}
