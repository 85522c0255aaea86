package org.gaiasel.db.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;

/** The query roles. They are remembered, so that whatever gaiasel creates later is granted to them too. */
public final class Grants {
    private Grants() {}

    /** Fails unless each role exists, so that a slip shows before anything is installed. */
    public static void requireRoles(Handle handle, List<String> roles) {
        for (String role : roles) {
            if (!role.equals("public")
                    && handle.select("SELECT to_regrole(quote_ident(?)) IS NULL", role)
                            .mapTo(boolean.class)
                            .one()) {
                throw new GaiaselException("there is no role named " + role + "; create it first, with: CREATE ROLE "
                        + Sql.identifier(role) + " LOGIN");
            }
        }
    }

    /** Needs a transaction that no other install shares. */
    public static String script(List<String> roles) {
        return roles.stream()
                .map(role -> "CALL gaiasel_internal.add_reader(" + Sql.literal(role) + ");\n")
                .collect(joining());
    }

    public static List<String> list(Handle handle) {
        return handle.select("SELECT * FROM gaiasel_internal.current_readers() ORDER BY 1")
                .mapTo(String.class)
                .list();
    }

    /** Lets them read the tables that gaiasel has created since. */
    public static void update(Handle handle) {
        Statements.run(handle, "CALL gaiasel_internal.grant_to_readers()");
    }

    /** Returns the statements by which the owner of a table would let them read it, and use these schemas. */
    public static List<String> missingGrants(Handle handle, TableName table, List<String> schemas) {
        return handle.createQuery(Sql.file(Grants.class, "missing_grants.sql"))
                .bind("table", table.quoted())
                .bindArray("schemas", String.class, schemas)
                .mapTo(String.class)
                .list();
    }
}
