package org.gaiasel.formats.model;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gaiasel.common.Progress;
import org.gaiasel.testing.Mutants;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final String BY_HAND = """
            {"ax": 1, "bx": 0.3, "cx": 0.7, // the place
             "ay": 0, "by": 0.15, "cy": -0.09,
             "az": 0, "bz": 0.2, "cz": +.35, "m_break": 20.5,
            }
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void whatIsWrittenIsReadBackToTheLastBit() throws IOException {
        ModelFile file = new ModelFile(ModelNames.named(Model.CG23, "copy"), 0.2, List.of("7", "\"NGC\" 1"), true);
        file.write(folder.resolve("m.json"), Map.of("sigmoids", List.of(Map.of("x", Double.NaN))));

        assertThat(read(folder.resolve("m.json"))).isEqualTo(file);
        assertThat(folder.resolve("m.json"))
                .content()
                .contains("\"format_version\" : 1")
                .doesNotContain("NaN");
        assertThat(warnings).isEmpty();
    }

    @Test
    void tenNumbersTypedIntoNotepadAreAModel() throws IOException {
        Model model = read(Files.writeString(folder.resolve("my fit.json"), BY_HAND, UTF_16))
                .model();

        assertThat(model.name()).matches("my_fit-[0-9a-f]{8}");
        assertThat(model)
                .isEqualTo(
                        new Model(model.name(), 1, 0.3, 0.7, 0, 0.15, -0.09, 0, 0.2, 0.35, 20.5, 0, 19.11, 21.23, 10));
        assertThat(warnings).singleElement().asString().contains("is_calibrated goes by the paper's");
    }

    @Test
    void filesOfOneNameGiveOneModelNameOnlyIfTheirNumbersAgree() throws IOException {
        String name = read(BY_HAND).model().name();

        assertThat(read(BY_HAND.replace("0.3,", "3e-1,")).model().name()).isEqualTo(name);
        assertThat(read(BY_HAND.replace("0.3,", "0.3000001,")).model().name()).isNotEqualTo(name);
    }

    @Test
    void aMisspeltNumberIsPointedOut() throws IOException {
        read(BY_HAND.replace("}", "\"max_transit\": 20}"));

        assertThat(warnings).anyMatch(warning -> warning.contains("max_transit is no part of a model"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "cz"    | "c_z"                  | it lacks cz
            0.15    | "0.15"                 | by must be a finite number, not the text "0.15"
            0.15    | NaN                    | by must be a finite number
            0.15    | 0,15                   | line 2
            }       | "ax": 2}               | Duplicate field 'ax'
            }       | ``                     | not a model in JSON
            }       | }{}                    | goes on after its closing brace
            {       | [                      | one JSON object
            }       | "format_version": 2}   | upgrade gaiasel
            }       | "name": "cg23"}        | the name of the paper's model
            }       | "name": "a$$b"}        | letters, digits
            }       | "max_transits": 9.5}   | whole number
            }       | "m10_min": 22}         | is above m10_max
            -0.09   | -0.3                   | no curve at M10 = 21.23
            """)
    void aFaultIsNamed(String sound, String faulty, String message) {
        assertThatThrownBy(() -> read(BY_HAND.replace(sound, faulty)))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContainingAll("model.json", message);
    }

    @Test
    void aMutatedFileIsAModelOrIsRefusedByName() throws IOException {
        Path file = folder.resolve("m.json");
        new ModelFile(Model.CG23, 0.2, List.of("7"), true).write(file, Map.of());

        assertThat(new Mutants().feed(Files.readAllBytes(file), bytes -> read(Files.write(file, bytes))))
                .isNotEmpty()
                .allSatisfy(error -> assertThat(error).hasMessageContaining("m.json"));
    }

    private ModelFile read(String text) throws IOException {
        return read(Files.writeString(folder.resolve("model.json"), text));
    }

    private ModelFile read(Path file) {
        return ModelFile.read(file, Progress.warningsTo(warnings::add));
    }
}
