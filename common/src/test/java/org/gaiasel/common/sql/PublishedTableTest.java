package org.gaiasel.common.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedTableTest {
    @ParameterizedTest
    @CsvSource({
        "simulated, , true",
        "mine, SIMULATED stars, true",
        "mine, Simulated by a survey, true",
        "mine, Stars that are not simulated, false",
        "mine, , false"
    })
    void theSchemaOrTheFirstWordOfTheDescriptionMarksATableAsSimulated(
            String schema, String description, boolean isSimulated) {
        TableName name = new TableName(schema, "stars");
        PublishedTable table =
                new PublishedTable(name, name, false, description, List.of(), Set.of(), Optional.empty());

        assertThat(table.isSimulated()).isEqualTo(isSimulated);
    }
}
