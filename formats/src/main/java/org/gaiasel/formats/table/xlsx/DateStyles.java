package org.gaiasel.formats.table.xlsx;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.formats.table.value.Literals;

/**
 * Which styles show a number as a date or a time. A spreadsheet takes a right ascension of 03:00:00 for a time and
 * stores 0.125, which must not be read as degrees.
 */
final class DateStyles {
    private static final int MOST_STYLES = 1 << 16;
    private static final long MILLIS_A_DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_465;

    private final LocalDateTime dayZero;
    private final BitSet dates = new BitSet();
    private final BitSet times = new BitSet();

    DateStyles(boolean countsFrom1904) {
        this.dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** Reads the workbook's styles. The formats that have no code are those of ECMA-376, section 18.8.30. */
    DateStyles learn(XmlCursor xml) {
        Map<String, String> kinds = new HashMap<>();
        while (xml.nextElement()) {
            if (xml.name().equals("numFmt") && kinds.size() < MOST_STYLES) {
                kinds.putIfAbsent(idOf(xml), kindOf(Objects.toString(xml.attribute("formatCode"), "")));
            } else if (xml.name().equals("cellXfs")) {
                for (int style = 0; style < MOST_STYLES && xml.nextChild(); style++) {
                    String id = idOf(xml);
                    String kind = kinds.getOrDefault(
                            id, id.matches("1[4-7]|22") ? "d" : id.matches("1[89]|2[01]|4[5-7]") ? "h" : "");
                    dates.set(style, kind.equals("d"));
                    times.set(style, kind.equals("h"));
                    xml.skipElement();
                }
            }
        }
        return this;
    }

    private static String idOf(XmlCursor xml) {
        String id = String.valueOf(xml.attribute("numFmtId"));
        return id.length() > 9 ? "" : id;
    }

    /** Returns d for a date, h for a time alone, and nothing for a number. Quoted text and colours do not count. */
    private static String kindOf(String code) {
        String bare = code.substring(0, Math.min(code.length(), 255))
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?!h+])[^]]*]|general", "");
        return bare.contains("d") || bare.contains("y") ? "d" : bare.contains("h") || bare.contains("s") ? "h" : "";
    }

    /** Returns a cell's number as it is, or as the timestamp or the hours, minutes and seconds that it shows. */
    String shown(String number, int style) {
        if (!dates.get(style) && !times.get(style)) {
            return number;
        }
        double days = Literals.real(number);
        if (Math.abs(days) > LAST_DAY) {
            return number;
        }
        long millis = Math.round(Math.abs(days) * MILLIS_A_DAY);
        return dates.get(style)
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        dayZero.plus(days < 0 ? -millis : millis, ChronoUnit.MILLIS))
                : String.format(
                        Locale.ROOT,
                        "%s%02d:%02d:%06.3f",
                        days < 0 ? "-" : "",
                        millis / 3_600_000,
                        millis / 60_000 % 60,
                        millis % 60_000 / 1000.0);
    }
}
