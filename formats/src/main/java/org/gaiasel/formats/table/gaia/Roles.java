package org.gaiasel.formats.table.gaia;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * Which of a table's columns is the id, the position and G, and of which release the rows are. A column that the user
 * named has its role. Any other gets it by the {@link Evidence}, and not if there is evidence against it. Immutable.
 */
public final class Roles {
    private final Evidence evidence;
    private final Map<Role, String> named;
    private final Map<Role, Verdict> verdicts = new EnumMap<>(Role.class);

    private final Optional<ReleaseClue> release;

    /** Judges by the columns alone. In the user's choices, an empty name says that no column has the role. */
    public Roles(String table, List<Column> columns, Map<Role, String> named) {
        this(new Evidence(table, columns, Map.of()), named, null);
    }

    /** The release is the one that the user gave, if any. */
    public Roles(Evidence evidence, Map<Role, String> named, @Nullable ReleaseClue stated) {
        this.evidence = evidence;
        this.named = named;
        IdColumns ids = new IdColumns(evidence);
        List<Candidate> idCandidates = ids.candidates(named);
        PositionColumns positions = new PositionColumns(
                evidence,
                named,
                new IdCheck(
                        ids,
                        idCandidates.stream()
                                .filter(Candidate::stands)
                                .map(Candidate::column)
                                .toList()));
        put(Role.RA, Role.DEC, positions.equatorial());
        put(Role.L, Role.B, positions.galactic());
        verdicts.put(Role.SOURCE_ID, ids.judge(idCandidates, sampledPositions()::icrs));
        verdicts.put(Role.G, new GColumns(evidence).judge(named));
        verdicts.put(
                Role.TRANSITS,
                Verdict.among(
                        RoleNames.candidates(Role.TRANSITS, evidence, named),
                        Comparator.comparing(Candidate::basis),
                        (one, other) -> false));
        this.release = stated != null ? Optional.of(stated) : findRelease();
    }

    /** Judges a file, for which it reads the first rows. */
    public static Roles of(TableFile table, Input input) {
        ReadOptions options = input.options();
        return new Roles(
                Evidence.of(input.name(), table::guessedRows, options.roles()), options.roles(), options.release());
    }

    /** Judges a table of the database by its columns, and by what its rows showed when they were loaded. */
    public static Roles of(PublishedTable table, Map<Role, String> named) {
        return of(table, new Evidence(table.name().toString(), table.plainColumns(), Map.of()), named);
    }

    /** The same, where there is more evidence than its description. */
    public static Roles of(PublishedTable table, Evidence evidence, Map<Role, String> named) {
        ReleaseClue known = table.release()
                .map(release -> new ReleaseClue(release, "the table says so"))
                .orElse(null);
        return new Roles(evidence, named, known).doubting(table.findings().doubts());
    }

    /** Holds earlier findings against the chosen columns. Only for one that is being made. */
    private Roles doubting(Map<String, String> doubts) {
        verdicts.replaceAll((role, verdict) -> verdict.against(column -> doubts.get(evidence.name(column))));
        return this;
    }

    private void put(Role lon, Role lat, PositionColumns.Both both) {
        verdicts.put(lon, both.lon());
        verdicts.put(lat, both.lat());
    }

    private Optional<ReleaseClue> findRelease() {
        List<Integer> principal = Stream.of(Role.SOURCE_ID, Role.G)
                .flatMap(role -> verdict(role).best().stream())
                .map(Candidate::column)
                .toList();
        List<Integer> foreign = verdict(Role.SOURCE_ID).rejected().stream()
                .map(Candidate::column)
                .toList();
        return new ReleaseEvidence(evidence, principal, foreign).find(epoch());
    }

    public String table() {
        return evidence.table();
    }

    public List<Column> columns() {
        return evidence.columns();
    }

    /** The user's choices. */
    public Map<Role, String> named() {
        return named;
    }

    /** Returns the column's index. Two equally good candidates are an error. */
    public OptionalInt find(Role role) {
        List<Candidate> best = verdict(role).best();
        if (best.size() > 1) {
            throw new GaiaselException(
                    RoleNames.tie(evidence, best.stream().map(candidate -> evidence.name(candidate.column())), role));
        }
        return chosen(role);
    }

    /** Returns the column's index, unless there is none or a tie. */
    public OptionalInt chosen(Role role) {
        return verdict(role).chosen().stream().mapToInt(Candidate::column).findFirst();
    }

    /** Whether the role went, or would go, to a column whose name merely suggests it. */
    public boolean isGuess(Role role) {
        return Stream.concat(verdict(role).best().stream(), verdict(role).rejected().stream())
                .findFirst()
                .filter(candidate -> candidate.basis().isLoose())
                .isPresent();
    }

    /** Returns the index of a column that the caller cannot do without. The text is the fault if none came near. */
    public int require(Role role, String lacking) {
        return find(role).orElseThrow(() -> refusal(lacking, role));
    }

    /** Words the lack of all these roles: by the evidence against their candidates if there is any, or else as given. */
    public GaiaselException refusal(String lacking, Role... roles) {
        List<String> objections =
                Stream.of(roles).flatMap(role -> objection(role).stream()).toList();
        return new GaiaselException(
                objections.isEmpty() ? table() + " " + lacking : table() + ": " + String.join("; also, ", objections));
    }

    /** Returns why the likeliest column does not have a role that no column has, and how to overrule that. */
    public Optional<String> objection(Role role) {
        if (!verdict(role).best().isEmpty()) {
            return Optional.empty();
        }
        return verdict(role).rejected().stream()
                .findFirst()
                .map(candidate -> new RoleReport(this).objection(role, candidate));
    }

    /** Returns the name of the likeliest column, if there is evidence against it and no other has the role. */
    public Optional<String> passedOver(Role role) {
        return verdict(role).rejected().stream()
                .filter(rejected -> verdict(role).best().isEmpty())
                .map(rejected -> evidence.name(rejected.column()))
                .findFirst();
    }

    /** Whether any columns are a position, even if they tie. */
    public boolean mayHavePosition() {
        return !verdict(Role.RA).best().isEmpty() || !verdict(Role.L).best().isEmpty();
    }

    /** Whether l and b are in columns that are called like ra and dec. */
    public boolean hasMisnamedGalactic() {
        return verdict(Role.L).best().stream().anyMatch(l -> l.basis() == Candidate.Basis.DECLARED_GALACTIC);
    }

    /** Returns the factor that turns the values of a coordinate into degrees; NaN if its unit is no angle. */
    public double degreesPerUnit(Role role) {
        return verdict(role)
                .chosen()
                .map(chosen -> Angles.degreesPerUnit(evidence.column(chosen.column()))
                        .orElse(named.containsKey(role) ? 1 : Double.NaN))
                .orElse(1.0);
    }

    /** Returns the release of the rows, if anything tells it. */
    public Optional<ReleaseClue> release() {
        return release;
    }

    /** The simulator marks its rows with a column, since no other mark survives in every format. */
    public static boolean areSimulated(List<Column> columns) {
        return columns.stream().anyMatch(column -> column.name().equalsIgnoreCase("is_simulated"));
    }

    Evidence evidence() {
        return evidence;
    }

    Verdict verdict(Role role) {
        return verdicts.getOrDefault(role, Verdict.NONE);
    }

    Optional<Double> epoch() {
        return verdict(Role.RA).chosen().flatMap(ra -> new Frames(evidence).epoch(ra.column()));
    }

    SampledPositions sampledPositions() {
        return sampled(Role.RA, Role.DEC).or(() -> sampled(Role.L, Role.B)).orElse(SampledPositions.NONE);
    }

    private Optional<SampledPositions> sampled(Role lon, Role lat) {
        return chosen(lon).isPresent() && chosen(lat).isPresent()
                ? Optional.of(SampledPositions.of(
                        evidence, chosen(lon).getAsInt(), chosen(lat).getAsInt(), lon == Role.L))
                : Optional.empty();
    }
}
