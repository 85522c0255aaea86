package org.gaiasel.formats.table.votable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** One table of a VOTable, in any serialization. */
public final class VotableRows implements Rows {
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private final XmlCursor xml;
    private final Document document;
    private final List<Column> columns;
    private final @Nullable Rows data;
    private boolean isAtEnd;

    private VotableRows(XmlCursor xml, Input input, BitSet widened, Consumer<Info> infos) {
        this.xml = xml;
        this.document = new Document(xml, input, new TableChoice(input), infos);
        List<VotableField> fields = document.chosenTable();
        this.data = document.rows(fields).orElse(null);
        if (data instanceof Tabledata cells) {
            cells.widen(widened);
        }
        this.columns = data != null
                ? data.columns()
                : fields.stream().map(VotableField::column).toList();
    }

    /** The start of the file is needed for the encoding that it declares. */
    public static Rows open(Input input, String start) {
        VotableRows rows = open(input, start, new BitSet());
        if (rows.data instanceof Tabledata cells && cells.mayHaveGaps()) {
            try (rows) {
                return open(input, start, cells.findGaps());
            }
        }
        return rows;
    }

    /**
     * Reads a service's answer in one pass, as its bytes arrive. Unlike a user's file, it is not mended.
     *
     * @param infos is told each INFO as it is passed
     */
    public static Rows ofAnswer(Input input, InputStream bytes, String start, Consumer<Info> infos) {
        try {
            return open(new BufferedReader(input.text(bytes, declared(input, start))), input, new BitSet(), infos);
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    private static VotableRows open(Input input, String start, BitSet widened) {
        return open(text(input, start), input, widened, info -> {});
    }

    private static VotableRows open(Reader text, Input input, BitSet widened, Consumer<Info> infos) {
        XmlCursor xml = new XmlCursor(text, input.name());
        try {
            return new VotableRows(xml, input, widened, infos);
        } catch (RuntimeException e) {
            xml.close();
            throw e;
        }
    }

    /** Returns the encoding that a document declares, unless that is UTF-8. */
    private static @Nullable Charset declared(Input input, String start) {
        Matcher declaration = ENCODING.matcher(start);
        // Real UTF-16 is known by its bytes. A file that was saved again may still claim it.
        String encoding = declaration.find() && !declaration.group(1).matches("(?i)UTF-?(16|32).*")
                ? declaration.group(1)
                : "UTF-8";
        if (!Charset.isSupported(encoding)) {
            throw new GaiaselException(input.name() + " declares the unknown encoding " + encoding);
        }
        return Charset.forName(encoding).equals(UTF_8) ? null : Charset.forName(encoding);
    }

    /** Passes any blank lines that came with a pasted document, since XML allows none before its declaration. */
    private static Reader text(Input input, String start) {
        Reader text = Reader.nullReader();
        try {
            text = new BufferedReader(input.text(declared(input, start)));
            text.skip(start.indexOf('<'));
            return new RepairedXml(text);
        } catch (IOException e) {
            Input.release(text);
            throw Input.fault(input.name(), e);
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Map<String, String> keywords() {
        return document.keywords();
    }

    @Override
    public boolean next() {
        if (!isAtEnd && (data == null || !data.next())) {
            isAtEnd = true;
            document.finish();
        }
        return !isAtEnd;
    }

    @Override
    public @Nullable Object get(int column) {
        if (data == null) {
            throw new IllegalStateException("there is no current row");
        }
        return data.get(column);
    }

    @Override
    public String location() {
        return data == null ? xml.location() : data.location();
    }

    @Override
    public void close() {
        if (data != null) {
            data.close();
        }
        xml.close();
    }
}
