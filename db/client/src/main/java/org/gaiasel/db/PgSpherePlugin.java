package org.gaiasel.db;

import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.mapper.ColumnMapper;
import org.jdbi.v3.core.spi.JdbiPlugin;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PGobject;

/**
 * Binds and maps {@link SPoint} as pgSphere's {@code spoint}, and {@link SCircle} as {@code scircle}, in whatever schema
 * pgSphere is. NULL is null. Install it with {@code jdbi.installPlugin(new PgSpherePlugin())}.
 */
public final class PgSpherePlugin extends JdbiPlugin.Singleton {
    /** Makes the plugin, which needs pgSphere only when a value is bound. */
    public PgSpherePlugin() {}

    @Override
    public void customizeJdbi(Jdbi jdbi) {
        jdbi.registerArgument(binding(SPoint.class, "spoint", SphereText::of))
                .registerArgument(binding(SCircle.class, "scircle", SphereText::of))
                .registerColumnMapper(SPoint.class, mapping(SphereText::point))
                .registerColumnMapper(SCircle.class, mapping(SphereText::circle));
    }

    private static <T> ArgumentFactory binding(Class<T> javaType, String sqlType, Function<T, String> write) {
        return (type, value, config) -> type == javaType || javaType.isInstance(value)
                ? Optional.of(argument(sqlType, value == null ? null : write.apply(javaType.cast(value))))
                : Optional.empty();
    }

    /** The value carries its type, so that PostgreSQL can choose among overloaded functions and operators. */
    private static Argument argument(String sqlType, @Nullable String text) {
        return (position, statement, context) -> {
            PGobject value = new PGobject();
            value.setType(sqlType);
            value.setValue(text);
            statement.setObject(position, value);
        };
    }

    private static <T> ColumnMapper<@Nullable T> mapping(Function<String, T> read) {
        return (row, column, context) -> {
            String text = row.getString(column);
            return text == null ? null : read.apply(text);
        };
    }
}
