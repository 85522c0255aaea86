package org.gaiasel.adql;

import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Tests from a file with one on each line: some ADQL, {@code =>}, and what should come of it. */
final class Cases {
    record Case(String adql, String expected) {}

    private Cases() {}

    static Stream<DynamicTest> in(String file, ThrowingConsumer<Case> test) {
        Stream<Case> cases = Sql.file(Cases.class, file)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" =>", 2))
                .map(parts -> new Case(parts[0], parts[1].strip()));
        return DynamicTest.stream(cases, given -> file + ": " + given.adql(), test);
    }
}
