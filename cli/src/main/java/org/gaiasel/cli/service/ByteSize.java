package org.gaiasel.cli.service;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a size: 1500000000 or 1.5GB, or with an i for powers of 1024, as in 2GiB. */
final class ByteSize implements ITypeConverter<Long> {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,18})B?|(\\d{1,6}(?:\\.\\d{1,6})?) ?([KMGT])(I?)B?");

    @Override
    public Long convert(String text) {
        Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
        long bytes = size.matches() ? bytes(size) : 0;
        if (bytes == 0) {
            throw new TypeConversionException("'" + text + "' is not a size, such as 500000, 500MB or 2GiB");
        }
        return bytes;
    }

    private static long bytes(Matcher size) {
        if (size.group(1) != null) {
            return Long.parseLong(size.group(1));
        }
        BigDecimal unit =
                BigDecimal.valueOf(size.group(4).isEmpty() ? 1000 : 1024).pow("KMGT".indexOf(size.group(3)) + 1);
        return new BigDecimal(size.group(2)).multiply(unit).longValue();
    }
}
