package org.gaiasel.formats.table.votable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gaiasel.common.table.CoordinateSystem;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.table.fits.FitsRows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;

/** The elements of a VOTable around its rows. The methods are called in their order here, each once. */
final class Document {
    private final XmlCursor xml;
    private final Input input;
    private final Map<String, CoordinateSystem> systems = new HashMap<>();
    private final VotableKeywords keywords = new VotableKeywords();
    private long systemsSize;
    private final TableChoice choice;
    private final Consumer<Info> infos;
    private boolean isAtData;

    Document(XmlCursor xml, Input input, TableChoice choice, Consumer<Info> infos) {
        this.infos = infos;
        this.choice = choice;
        this.xml = xml;
        this.input = input;
    }

    /** Returns the fields of the chosen one of the tables that have data. If none has, they are the first's. */
    List<VotableField> chosenTable() {
        if (xml.nextElement() && !xml.name().equals("VOTABLE")) {
            throw xml.fault("this is XML, but its top element is " + xml.name() + " and not VOTABLE");
        }
        List<VotableField> first = List.of();
        Map<String, List<VotableField>> templates = new HashMap<>();
        int fieldCount = 0;
        while (nextOutsideInfo()) {
            if (xml.name().equals("COOSYS")) {
                noteCoordinateSystem();
            } else if (xml.name().equals("TABLE")) {
                String id = Objects.toString(xml.attribute("ID"), "");
                String name = Objects.toString(xml.attribute("name"), "");
                List<VotableField> fields = fields(
                        templates.getOrDefault(xml.attribute("ref"), List.of()), ReadLimits.COLUMNS - fieldCount);
                if (isAtData) {
                    if (choice.offer(name, id)) {
                        return fields;
                    }
                    isAtData = false;
                    xml.skipElement();
                }
                if (!fields.isEmpty() && (first.isEmpty() || !id.isEmpty())) {
                    fieldCount += fields.size();
                    templates.put(id, fields);
                    first = first.isEmpty() ? fields : first;
                }
            }
        }
        if (choice.hasSeenAny()) {
            throw choice.notFound();
        }
        if (first.isEmpty()) {
            throw new GaiaselException(input.name() + ": this VOTable holds no table");
        }
        return first;
    }

    /** What has been said of the table so far. */
    Map<String, String> keywords() {
        return keywords.toMap();
    }

    /** A FIELD names one by its ID. */
    private void noteCoordinateSystem() {
        String id = xml.attribute("ID");
        String system = xml.attribute("system");
        if (id != null && system != null) {
            CoordinateSystem declared = new CoordinateSystem(system, xml.attribute("equinox"), xml.attribute("epoch"));
            systemsSize += id.length() + declared.toString().length();
            if (systemsSize > ReadLimits.HEADER_BYTES) {
                throw xml.fault(ReadLimits.HEADER_TOO_LARGE);
            }
            systems.put(id, declared);
        }
    }

    private List<VotableField> fields(List<VotableField> inherited, int most) {
        List<VotableField> fields = new ArrayList<>(inherited);
        long size = 0;
        while (!isAtData && xml.nextChild()) {
            keywords.note(xml);
            switch (xml.name()) {
                case "FIELD" -> {
                    fields.add(VotableField.read(xml, fields.size() + 1, systems));
                    size += fields.get(fields.size() - 1).toString().length();
                }
                case "DATA" -> isAtData = true;
                default -> xml.skipElement();
            }
            if (fields.size() > most || size > ReadLimits.HEADER_BYTES) {
                throw xml.fault(fields.size() > most ? ReadLimits.TOO_MANY_COLUMNS : ReadLimits.HEADER_TOO_LARGE);
            }
        }
        if (isAtData && fields.isEmpty()) {
            throw xml.fault("the table has data but no FIELD elements");
        }
        return withDistinctNames(fields);
    }

    /** The standard asks only that IDs differ, and a crossmatch often repeats a name. */
    private List<VotableField> withDistinctNames(List<VotableField> fields) {
        Set<String> taken =
                fields.stream().map(field -> field.column().name()).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> counts = new HashMap<>();
        List<VotableField> distinct = new ArrayList<>();
        for (VotableField field : fields) {
            String name = field.column().name();
            int count = counts.merge(name, 1, Integer::sum);
            while (count > 1 && !taken.add(name + "_" + count)) {
                count = counts.merge(name, 1, Integer::sum);
            }
            distinct.add(count == 1 ? field : field.named(name + "_" + count));
            if (count > 1) {
                input.warn("it has several columns called %s, so a later one is read as %s_%d"
                        .formatted(name, name, count));
            }
        }
        return distinct;
    }

    /** Returns nothing for a table without data, which is how astropy and others write no rows. */
    Optional<Rows> rows(List<VotableField> fields) {
        if (!isAtData) {
            return Optional.empty();
        }
        String serialization = xml.nextChild() ? xml.name() : "";
        // Only in TABLEDATA does a value show what it is: the width of a binary one must not be guessed.
        for (VotableField field : fields) {
            if (field.misnomer() != null && !serialization.equals("TABLEDATA")) {
                throw xml.fault("column %s: %s is not a VOTable datatype"
                        .formatted(field.column().name(), BadValue.quoted(field.misnomer())));
            }
        }
        if (serialization.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (serialization) {
                    case "TABLEDATA" -> new Tabledata(xml, fields);
                    case "BINARY", "BINARY2" ->
                        new Binary(input.name(), stream(), fields, serialization.equals("BINARY2"));
                    case "FITS" -> fits(fields);
                    default -> throw xml.fault(serialization + " is not a VOTable serialization");
                });
    }

    private Rows fits(List<VotableField> fields) {
        if (!Objects.toString(xml.attribute("extnum"), "1").equals("1")) {
            throw xml.fault("only the first extension of an enclosed FITS file is read");
        }
        FitsRows rows = FitsRows.open(input, stream(), new TableChoice(input, null));
        if (rows.columns().size() != fields.size()) {
            rows.close();
            throw xml.fault("the enclosed FITS table has %d columns, but there are %d FIELD elements"
                    .formatted(rows.columns().size(), fields.size()));
        }
        return new DescribedFits(rows, fields.stream().map(VotableField::column).toList());
    }

    private Base64Text stream() {
        if (!xml.nextChild() || !xml.name().equals("STREAM")) {
            throw xml.fault("expected a STREAM element");
        }
        if (xml.attribute("href") != null) {
            throw xml.fault(
                    "the rows are in another file (STREAM href), which is never opened; save the table with its data inline");
        }
        if (!Objects.toString(xml.attribute("encoding"), "base64").equals("base64")) {
            throw xml.fault("an inline STREAM must have the encoding base64");
        }
        return new Base64Text(xml);
    }

    /** Reads on to the end, where a service says that it failed, and where a cut shows. */
    void finish() {
        String table = "";
        while (isAtData && nextOutsideInfo()) {
            if (xml.name().equals("TABLE")) {
                table = Objects.toString(xml.attribute("name"), "");
            } else if (xml.name().equals("DATA")) {
                choice.offer(table);
            }
        }
        choice.finish();
    }

    private boolean nextOutsideInfo() {
        while (xml.nextElement()) {
            keywords.note(xml);
            if (!xml.name().equals("INFO")) {
                return true;
            }
            Info info = VotableInfos.read(xml);
            infos.accept(info);
            if (info.isError()) {
                throw xml.fault("the query that made this file failed: "
                        + BadValue.quoted(String.valueOf(info.text()).strip()));
            }
            if (info.isOverflow()) {
                input.warn("the service that made it cut the result at its row limit (OVERFLOW), so rows are missing");
            }
        }
        return false;
    }
}
