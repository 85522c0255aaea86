package org.gaiasel.formats.table.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class GzipStreamTest {
    private static final int LONGEST_READ = 70;

    private static byte[] members(String... texts) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (String text : texts) {
            try (OutputStream member = new GZIPOutputStream(all)) {
                member.write(text.getBytes(US_ASCII));
            }
        }
        return all.toByteArray();
    }

    /** The step decides where in a member the reader's buffer ends. */
    private static String read(byte[] stored, int step) throws IOException {
        try (InputStream in = new GzipStream(new ByteArrayInputStream(stored) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, Math.min(length, step));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        })) {
            return new String(in.readAllBytes(), US_ASCII);
        }
    }

    @Test
    void readsEveryMember() throws IOException {
        for (int step = 1; step <= LONGEST_READ; step++) {
            assertThat(read(members("one ", "", "two", ""), step)).isEqualTo("one two");
        }
    }

    @Test
    void manyEmptyMembersDoNotOverflowTheStack() throws IOException {
        byte[] empty = members("");
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int i = 0; i < 50_000; i++) {
            all.write(empty);
        }
        all.write(members("end"));
        assertThat(read(all.toByteArray(), Integer.MAX_VALUE)).isEqualTo("end");
    }

    @Test
    void refusesASecondMemberThatIsCutAnywhereOrDamaged() throws IOException {
        int first = members("one ").length;
        byte[] whole = members("one ", "two");
        byte[] damaged = whole.clone();
        damaged[first] = 0;
        for (int step = 1; step <= LONGEST_READ; step++) {
            int each = step;
            assertThatIOException().isThrownBy(() -> read(damaged, each)).withMessageContaining("byte " + first);
            for (int length = first + 1; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatIOException().isThrownBy(() -> read(cut, each));
            }
        }
    }
}
