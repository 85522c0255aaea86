package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.gaiasel.testing.Mutants;
import org.junit.jupiter.api.Test;

class JobStateTest {
    private static final byte[] FAILED = """
            <?xml version="1.0" encoding="UTF-8"?>
            <u:job xmlns:u="http://www.ivoa.net/xml/UWS/v1.0"><u:phase>ERROR</u:phase>
            <u:errorSummary type="transient"><u:message>too &lt;busy&gt;</u:message></u:errorSummary></u:job>
            """.getBytes(UTF_8);

    @Test
    void aMutatedDocumentIsReadOrRefusedInOurOwnWords() throws IOException {
        assertThat(JobState.parse(FAILED)).isEqualTo(new JobState("ERROR", true, "too <busy>"));

        new Mutants().feed(FAILED, document -> {
            try {
                assertThat(JobState.parse(document).phase()).isNotEmpty();
            } catch (IOException e) {
                assertThat(e).hasMessageStartingWith("the job's description");
            }
        });
    }
}
