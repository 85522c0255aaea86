package org.gaiasel.adql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What queries give on a real PostgreSQL. The cases are in the files named. */
class AnswersTest {
    @TestFactory
    Stream<DynamicTest> theStandardLanguageWorks() {
        return exactly("language.cases");
    }

    @TestFactory
    Stream<DynamicTest> adqlKeepsItsMeaningWherePostgresDiffers() {
        return exactly("differences.cases");
    }

    @TestFactory
    Stream<DynamicTest> queriesForTheEsaArchiveRunUnchanged() {
        return exactly("esa.cases");
    }

    @TestFactory
    Stream<DynamicTest> shapesAndCellsAreRight() {
        return exactly("geometry.cases");
    }

    @TestFactory
    Stream<DynamicTest> computedNumbersMatchIndependentValues() {
        return Cases.in("numbers.cases", given -> {
            double[] expected = Stream.of(given.expected().split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(Archive.numbers(given.adql())).as(given.adql()).containsExactly(expected, within(1e-8));
        });
    }

    @TestFactory
    Stream<DynamicTest> faultsAreFoundBeforeTheQueryRunsAndSayWhereAndWhy() {
        return Cases.in(
                "faults.cases",
                given -> assertThatThrownBy(
                                () -> Archive.translate(given.adql().replace("\\n", "\n")),
                                given.adql().replace("%", "%%"))
                        .isInstanceOf(AdqlException.class)
                        .hasMessageContaining(given.expected()));
    }

    @TestFactory
    Stream<DynamicTest> badValuesAreDataErrorsThatNameThem() {
        return Cases.in(
                "bad-values.cases",
                given -> assertThatThrownBy(() -> Archive.answer(given.adql()), given.adql())
                        .isInstanceOf(GaiaselException.class)
                        .hasMessageStartingWith("22")
                        .hasMessageContaining(given.expected()));
    }

    private static Stream<DynamicTest> exactly(String file) {
        return Cases.in(
                file,
                given -> assertThat(Archive.answer(given.adql()))
                        .as("%s", given.adql())
                        .isEqualTo(given.expected()));
    }
}
