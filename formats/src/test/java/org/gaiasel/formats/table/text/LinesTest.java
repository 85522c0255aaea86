package org.gaiasel.formats.table.text;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Reader;
import java.io.StringReader;
import org.junit.jupiter.api.Test;

class LinesTest {
    @Test
    void aFullHeapIsNotBlamedOnTheFile() {
        Reader starved = new StringReader("") {
            @Override
            public int read(char[] buffer, int offset, int length) {
                throw new OutOfMemoryError();
            }
        };

        assertThatThrownBy(new Lines(starved, Separation.COMMAS, "stars", 0)::next)
                .isInstanceOf(OutOfMemoryError.class);
    }
}
