package org.gaiasel.db.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.gaiasel.testing.Mutants;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;

class DatabaseUrlTest {
    @ParameterizedTest
    @CsvSource({
        "postgresql://ann:p%40s+s@db.invalid:5433/gaia, ann, p@s+s, db.invalid, 5433, gaia",
        "postgres://ann@[::1]:5433/gaia?sslmode=disable, ann, from-env, [::1], 5433, gaia",
        "jdbc:postgresql://db.invalid/gaia?user=bo&password=x, bo, x, db.invalid, 5432, gaia",
        "postgresql://, env-user, from-env, localhost, 5432, env-user"
    })
    void readsTheFormsOfPsqlAndJdbc(String url, String user, String password, String host, int port, String database) {
        PGSimpleDataSource source = DatabaseUrl.parse(url, Map.of("PGUSER", "env-user", "PGPASSWORD", "from-env"));
        assertThat(source.getUser()).isEqualTo(user);
        assertThat(source.getPassword()).isEqualTo(password);
        assertThat(source.getServerNames()).containsExactly(host);
        assertThat(source.getPortNumbers()).containsExactly(port);
        assertThat(source.getDatabaseName()).isEqualTo(database);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://ann:secret@db.invalid:5433,[::1]:5/gaia?sslmode=disable&connectTimeout=3",
                "jdbc:postgresql://db.invalid/gaia?user=bo&password=secret"
            })
    void aMutatedUrlIsReadOrRefusedWithoutItsPassword(String good) {
        assertThat(new Mutants().feed(good, url -> DatabaseUrl.parse(url, Map.of())))
                .isNotEmpty()
                .allSatisfy(error ->
                        assertThat(error).hasMessageNotContaining("secret").hasNoCause());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mysql://ann:secret@db.invalid/gaia", "postgresql://ann:secret%@db.invalid/gaia", "secret"})
    void aMalformedUrlIsRefusedWithoutItsPassword(String url) {
        assertThatThrownBy(() -> DatabaseUrl.parse(url, Map.of()))
                .hasMessageContaining("postgresql://USER@HOST:PORT/DATABASE")
                .hasMessageNotContaining("secret");
    }
}
