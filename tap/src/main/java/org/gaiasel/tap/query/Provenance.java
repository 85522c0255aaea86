package org.gaiasel.tap.query;

import java.util.ArrayList;
import java.util.List;
import org.gaiasel.adql.Translation;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.db.internal.samples.SampleRecords;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.remote.ArchiveSettings;
import org.jdbi.v3.core.Handle;

/** What a result says of its origin (DALI 4.4.3): the query, its maps and samples, what is simulated, and the paper. */
public final class Provenance {
    public static final String PAPER =
            "Cantat-Gaudin et al. 2023, An empirical model of the Gaia DR3 selection function, A&A 669, A55";

    private static final String BIBCODE = "2023A&A...669A..55C";

    private Provenance() {}

    static List<Info> of(String adql, Translation translation, Handle handle) {
        List<Info> infos = new ArrayList<>(List.of(Info.OK, Info.of("QUERY", adql)));
        List<MapEntry> maps = new ArrayList<>();
        for (MapEntry map : translation.maps().isEmpty() ? List.<MapEntry>of() : MapStore.list(handle)) {
            if (translation.maps().includes(map.name(), map.isDefault())) {
                maps.add(map);
                String details = "M10 map with model %s and SHA-256 %s".formatted(map.model(), map.sha256());
                infos.add(new Info("gaiasel_map", map.name(), null, details));
                if (map.isSimulated()) {
                    infos.add(simulated("map", map.name()));
                }
            }
        }
        for (SampleEntry sample :
                translation.samples().isEmpty() ? List.<SampleEntry>of() : SampleRecords.list(handle)) {
            if (translation.samples().includes(sample.name())) {
                infos.add(new Info(
                        "gaiasel_sample", sample.name(), null, sample.origin().inWords()));
                if (sample.origin().isSimulated()) {
                    infos.add(simulated("sample", sample.name()));
                }
            }
        }
        translation.tables().stream()
                .filter(PublishedTable::isSimulated)
                .forEach(table -> infos.add(simulated("table", table.name().toString())));
        infos.addAll(RowWarnings.of(translation, maps, handle));
        infos.add(new Info("citation", BIBCODE, "meta.bib.bibcode", PAPER));
        return infos;
    }

    /** A forwarded answer keeps the archive's remarks, but for its status and its copy of the query. */
    static List<Info> ofForwarded(
            String adql, ArchiveSettings archive, List<PublishedTable> tables, List<Info> theirs) {
        List<Info> infos = new ArrayList<>(List.of(Info.OK, Info.of("QUERY", adql)));
        tables.stream()
                .filter(PublishedTable::isSimulated)
                .forEach(table -> infos.add(simulated("table", table.name().toString())));
        List<Info> remarks = theirs.stream()
                .filter(info -> !info.name().matches("(?i)query(_status)?|"))
                .toList();
        infos.addAll(ofArchive(archive, "forward", List.of(adql), remarks, infos));
        return infos;
    }

    /** Names the archive, the plan and each text that was sent, and adds those of its remarks that are not yet made. */
    static List<Info> ofArchive(
            ArchiveSettings archive, String plan, List<String> texts, List<Info> remarks, List<Info> made) {
        List<Info> infos =
                new ArrayList<>(List.of(Info.of("gaiasel_archive", archive.url()), Info.of("gaiasel_plan", plan)));
        texts.forEach(text -> infos.add(Info.of("gaiasel_archive_query", text)));
        remarks.stream()
                .filter(remark -> made.stream()
                        .noneMatch(info -> info.name().equals(remark.name())
                                && info.value().equals(remark.value())))
                .forEach(infos::add);
        return infos;
    }

    static List<String> warnings(Heading heading) {
        return heading.infos().stream()
                .filter(info ->
                        info.name().equals(Info.SIMULATED) || info.name().equals(Info.WARNING))
                .map(info -> String.valueOf(info.text()))
                .toList();
    }

    private static Info simulated(String kind, String name) {
        return new Info(
                Info.SIMULATED, name, null, "The %s %s is SIMULATED. It is not the real sky.".formatted(kind, name));
    }
}
