package org.gaiasel.formats.table.votable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gaiasel.formats.table.input.XmlCursor;
import org.jspecify.annotations.Nullable;

/** What a VOTable's PARAM, INFO, TABLE and COOSYS elements say of a table as a whole, under the names that FITS has. */
final class VotableKeywords {
    private static final int MOST = 200;
    private static final int LONGEST = 5000;

    private final Map<String, String> keywords = new HashMap<>();
    private final List<String> systemIds = new ArrayList<>();
    private boolean isSystemReferredTo;

    /** Looks at the attributes of the element at the cursor. */
    void note(XmlCursor xml) {
        switch (xml.name()) {
            case "PARAM", "INFO" -> put(xml.attribute("name"), xml.attribute("value"));
            case "TABLE" -> put("NAME", xml.attribute("name"));
            case "FIELD" -> isSystemReferredTo |= systemIds.contains(xml.attribute("ref"));
            case "COOSYS" -> {
                if (systemIds.isEmpty()) {
                    put("COOSYS", xml.attribute("ID"));
                    put("RADESYS", xml.attribute("system"));
                    put("EQUINOX", xml.attribute("equinox"));
                }
                if (systemIds.size() < 2) {
                    systemIds.add(Objects.toString(xml.attribute("ID"), ""));
                }
            }
            default -> {}
        }
    }

    private void put(@Nullable String name, @Nullable String value) {
        if (name != null && value != null && name.length() + value.length() < LONGEST && keywords.size() < MOST) {
            keywords.put(name.toUpperCase(Locale.ROOT), value);
        }
    }

    /** A frame is the whole table's only if there is no other, and no column claims it. */
    Map<String, String> toMap() {
        Map<String, String> said = new HashMap<>(keywords);
        if (systemIds.size() > 1 || isSystemReferredTo) {
            said.keySet().removeAll(Set.of("RADESYS", "EQUINOX"));
        }
        return said;
    }
}
