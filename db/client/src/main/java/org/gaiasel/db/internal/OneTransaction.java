package org.gaiasel.db.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.Set;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Lends Flyway a transaction that it cannot end. Left to itself it takes two connections and keeps settings in their
 * sessions, which a pooler would hand on to other clients.
 */
final class OneTransaction extends PGSimpleDataSource {
    private static final long serialVersionUID = 1;
    private static final Set<String> KEPT_FOR_THE_OWNER = Set.of("commit", "setAutoCommit", "close");

    private final transient Connection lent;

    OneTransaction(Connection connection) {
        this.lent = (Connection) Proxy.newProxyInstance(
                Connection.class.getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    try {
                        return KEPT_FOR_THE_OWNER.contains(method.getName())
                                ? null
                                : method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    @Override
    public Connection getConnection() {
        return lent;
    }
}
