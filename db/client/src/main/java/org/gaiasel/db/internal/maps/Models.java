package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;

import java.util.stream.DoubleStream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The table {@code gaiasel.models}. A row never changes, since the functions of its maps hold copies of it. */
final class Models {
    private Models() {}

    static Model read(Handle handle, String name) {
        return handle.select("SELECT * FROM gaiasel.models WHERE name = ?", name)
                .map(ConstructorMapper.of(Model.class))
                .one();
    }

    static void record(Handle handle, Model model) {
        Statements.run(
                handle,
                "INSERT INTO gaiasel.models SELECT (" + literal(model) + "::gaiasel.models).* ON CONFLICT DO NOTHING");
        if (!read(handle, model.name()).equals(model)) {
            throw new GaiaselException("the database has another model named " + model.name()
                    + "; change or remove \"name\" in this one's file");
        }
    }

    static String literal(Model m) {
        String numbers =
                DoubleStream.of(ModelNumbers.of(m)).mapToObj(Double::toString).collect(joining(", "));
        return "ROW(" + Sql.literal(m.name()) + ", " + numbers + ", " + m.maxTransits() + ")";
    }
}
