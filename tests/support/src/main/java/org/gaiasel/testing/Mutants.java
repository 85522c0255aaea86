package org.gaiasel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gaiasel.udf.GaiaselException;

/** Damaged copies of good input, for the property that a parser gives a result or an error of our own. */
public final class Mutants {
    private static final byte[] TELLING_BYTES = "0189-+.,;| \t\n\"'#*x<>&=[]{}():/%@?\0\177".getBytes(UTF_8);

    private final Random random = Effort.random();
    private final int count = Effort.of(200, 1500);

    public interface Parser<T> {
        void parse(T input) throws Exception;
    }

    /** Returns the errors. A failure has the mutant that caused it. */
    public List<GaiaselException> feed(byte[] good, Parser<byte[]> parser) {
        List<GaiaselException> errors = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            byte[] mutant = mutated(good);
            try {
                parser.parse(mutant);
            } catch (GaiaselException e) {
                errors.add(e);
            } catch (Exception | VirtualMachineError e) {
                throw new AssertionError(e + " for mutant " + i + ": " + new String(mutant, UTF_8), e);
            }
        }
        return errors;
    }

    public List<GaiaselException> feed(String good, Parser<String> parser) {
        return feed(good.getBytes(UTF_8), bytes -> parser.parse(new String(bytes, UTF_8)));
    }

    /** Returns up to so many of the words, drawn at random and joined. */
    public String generated(int most, String... words) {
        return random.ints(1 + random.nextInt(most), 0, words.length)
                .mapToObj(i -> words[i])
                .collect(joining());
    }

    private byte[] mutated(byte[] good) {
        byte[] mutant = switch (random.nextInt(8)) {
            case 0 -> Arrays.copyOf(good, 1 + random.nextInt(good.length));
            case 1 -> spliced(good);
            default -> good.clone();
        };
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(mutant.length);
            // Most of a FITS or HDF5 file is padding.
            for (int tries = random.nextInt(40); tries > 0 && (mutant[at] == ' ' || mutant[at] == 0); tries--) {
                at = random.nextInt(mutant.length);
            }
            // The high bytes of a length lie beside its low ones, and are zero.
            at = Math.min(mutant.length - 1, at + (random.nextInt(4) == 0 ? random.nextInt(4) : 0));
            mutant[at] = random.nextBoolean()
                    ? (byte) random.nextInt()
                    : TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
        }
        return mutant;
    }

    /** Leaves out a stretch, or repeats one. */
    private byte[] spliced(byte[] good) {
        ByteArrayOutputStream mutant = new ByteArrayOutputStream();
        int resume = random.nextInt(good.length);
        mutant.write(good, 0, random.nextInt(good.length));
        mutant.write(good, resume, good.length - resume);
        return mutant.toByteArray();
    }
}
