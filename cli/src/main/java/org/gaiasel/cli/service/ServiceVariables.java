package org.gaiasel.cli.service;

import java.lang.reflect.Field;
import java.util.Locale;
import java.util.Set;
import org.gaiasel.cli.options.ModelOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes each option of the service a variable too: {@code --max-rows} is {@code GAIASEL_MAX_ROWS}. */
public final class ServiceVariables implements IDefaultValueProvider {
    private static final Set<Class<?>> OWNERS = Set.of(
            ServeCommand.class,
            ModelOptions.class,
            ServiceOptions.class,
            LimitOptions.class,
            DatabaseLimitOptions.class,
            ClientOptions.class);

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        if (argument instanceof OptionSpec option
                && option.userObject() instanceof Field field
                && OWNERS.contains(field.getDeclaringClass())) {
            String value = System.getenv("GAIASEL_"
                    + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT));
            return value == null || value.isEmpty() ? null : value;
        }
        return null;
    }
}
