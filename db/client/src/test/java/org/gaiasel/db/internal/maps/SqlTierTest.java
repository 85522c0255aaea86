package org.gaiasel.db.internal.maps;

import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Nested;

/** Plain SQL on the embedded server, installed by a role that is no superuser. */
class SqlTierTest {
    static Database installed() {
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        return database;
    }

    @Nested
    class Functions extends FunctionsContract {
        @Override
        Database newDatabase() {
            return installed();
        }
    }

    @Nested
    class Subsamples extends SamplesContract {
        @Override
        Database newDatabase() {
            return installed();
        }
    }

    @Nested
    class Replacement extends ReplacementContract {
        @Override
        Database newDatabase() {
            return installed();
        }
    }
}
