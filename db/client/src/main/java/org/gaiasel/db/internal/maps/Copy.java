package org.gaiasel.db.internal.maps;

import java.sql.SQLException;
import java.util.function.IntToDoubleFunction;

/** The rows of a {@code COPY ... FROM STDIN}, in the few types that maps are stored in. */
interface Copy {
    interface Content {
        void writeTo(Copy copy) throws SQLException;
    }

    Copy row(int columns) throws SQLException;

    Copy nothing() throws SQLException;

    Copy integer(int value) throws SQLException;

    Copy bigint(long value) throws SQLException;

    Copy number(double value) throws SQLException;

    Copy text(String value) throws SQLException;

    /** Writes an array whose first subscript is 0. */
    Copy numbers(int length, IntToDoubleFunction element) throws SQLException;
}
