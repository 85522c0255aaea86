package org.gaiasel.remote;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.udf.GaiaselException;

/**
 * The sources of a service's table that lie in a cone, and the ADQL that asks for them.
 *
 * @param table as a query writes it, with any quotes
 * @param named the columns that are not called as in ESA's archive
 */
public record RemoteCone(String table, Cone cone, Map<Role, String> named) {
    public static final String DEFAULT_TABLE = "gaiadr3.gaia_source";

    private static final String ADVICE = "ask for a smaller cone";
    private static final String REGULAR = "[A-Za-z]\\w*";
    private static final String IDENTIFIER = "(" + REGULAR + "|\"[^\"]+\")";
    private static final Pattern TABLE = Pattern.compile(IDENTIFIER + "(\\." + IDENTIFIER + "){0,2}");

    public RemoteCone {
        if (!TABLE.matcher(table).matches()) {
            throw new GaiaselException(table + " is not the name of a table in ADQL; put double quotes around a part"
                    + " that has other characters than letters, digits and _");
        }
    }

    /** Asks for every row and column. */
    public QueryResult fetchAll(TapClient client) {
        return client.whole(select("*", client), fileName(), ADVICE);
    }

    /** Asks only for the tracers, and of those for what places them in a cell and shows that they are tracers. */
    public QueryResult fetchTracers(TapClient client, int maxTransits) {
        String place = hasIds() ? column(Role.SOURCE_ID) : column(Role.RA) + ", " + column(Role.DEC);
        String g = column(Role.G);
        String transits = column(Role.TRANSITS);
        String adql = select(String.join(", ", place, g, transits), client)
                + " AND %s <= %s AND %s IS NOT NULL".formatted(transits, maxTransits, g);
        return client.whole(adql, fileName(), ADVICE);
    }

    /** The named columns that are among those of the tracers. */
    public Map<Role, String> rolesOfTracers() {
        Map<Role, String> roles = new HashMap<>(named);
        if (hasIds()) {
            roles.keySet().removeIf(Role::isAngle);
        }
        return roles;
    }

    private boolean hasIds() {
        return !"".equals(named.get(Role.SOURCE_ID));
    }

    private String fileName() {
        return "cone_" + cone.numbers("_") + ".vot";
    }

    @Override
    public String toString() {
        return table + " in the cone " + cone.numbers(" ");
    }

    private String select(String columns, TapClient client) {
        return "SELECT %s FROM %s WHERE %s"
                .formatted(columns, table, cone.condition(column(Role.RA), column(Role.DEC), client.hasGeometry()));
    }

    /** Returns the column of a role, as a query writes it. */
    public String column(Role role) {
        String name = named.getOrDefault(role, role.archiveName());
        if (name.isEmpty()) {
            throw new GaiaselException(
                    "the query needs a column for " + role + "; name it with --column " + role + "=NAME");
        }
        return name.matches(REGULAR) ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
