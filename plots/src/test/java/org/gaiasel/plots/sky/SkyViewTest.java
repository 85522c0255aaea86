package org.gaiasel.plots.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.plots.sky.Graticule.Edge;
import org.gaiasel.plots.sky.Graticule.Label;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.junit.jupiter.api.Test;

class SkyViewTest {
    @Test
    void theProjectionsAreThoseOfHealpyAndAstropy() {
        assertProjects(new Mollweide(), new Position(60, 40), -0.5649259511, 0.5309726989);
        assertProjects(new Stereographic(new Position(350, 70), 30), new Position(30, 55), -0.71663565, -0.25797477);
        assertProjects(new Stereographic(new Position(350, 70), 30), new Position(200, 85), 0.08513569, 0.80420974);
    }

    @Test
    void labelsGoOnThroughLongitudeZero() {
        Graticule graticule = new Graticule(new SkyView(Frame.ICRS, new FieldOfView(0.01, 0, 0.17), 400, 400));

        assertThat(graticule.labels())
                .filteredOn(label -> label.edge() == Edge.BOTTOM)
                .map(Label::text)
                .containsExactly("359.85°", "359.9°", "359.95°", "0°", "0.05°", "0.1°", "0.15°");
    }

    @Test
    void everyFieldHasLabelsThatStandAtTheirCoordinate() {
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            double dec = i < 20 ? 90 - 180 * (i % 2) : 180 * random.nextDouble() - 90;
            FieldOfView field =
                    new FieldOfView(360 * random.nextDouble(), dec, 0.01 * Math.pow(9000, random.nextDouble()));
            SkyView view = new SkyView(Frame.ICRS, field, 400 + 400 * (i % 3) / 2.0, 400);

            List<Label> labels = new Graticule(view).labels();

            assertThat(labels).as("%s", field).hasSizeGreaterThan(3).allSatisfy(label -> {
                double value = Double.parseDouble(label.text().replace('−', '-').replace("°", ""));
                Position there = view.position(label.place().x(), label.place().y());
                double error = value - (label.edge() == Edge.BOTTOM ? there.lonDeg() : there.latDeg());
                assertThat(Math.IEEEremainder(error, 360)).isCloseTo(0, within(field.radius() / 100));
            });
        }
    }

    @Test
    void aPatchAcrossBaseCellsIsOneAndAnotherFarAwayIsASecond() {
        M10Map.Builder map = M10Map.builder(Model.CG23).add(12, Healpix.cell(12, 200, -45), 19);
        for (double[] around : new double[][] {{45.3, 0}, {44.7, 0}, {45, 0.3}, {45, -0.3}}) {
            map.add(7, Healpix.cell(7, around[0], around[1]), 21);
        }

        List<FieldOfView> fields = CoveredFields.of(map.build()).fields();

        assertThat(fields).hasSize(2);
        assertThat(fields.get(0).ra()).isCloseTo(45, within(1e-6));
        assertThat(fields.get(0).radius()).isBetween(0.70, 0.9); // the far corners are 0.703 away
        assertThat(fields.get(1).dec()).isCloseTo(-45, within(0.015));
    }

    @Test
    void anImpossibleFieldIsRefusedByItsValue() {
        assertThatThrownBy(() -> new FieldOfView(-29, 266, 1)).hasMessageContaining("266 is beyond 90 degrees");
        assertThatThrownBy(() -> new FieldOfView(0, 0, Double.NaN))
                .hasMessageContaining("from 0.01 to 90 degrees, not NaN");
    }

    private static void assertProjects(Projection projection, Position position, double x, double y) {
        assertThat(projection.place(position).x()).isCloseTo(x, within(1e-7));
        assertThat(projection.place(position).y()).isCloseTo(y, within(1e-7));
        assertThat(projection.position(x, y).lonDeg()).isCloseTo(position.lonDeg(), within(1e-5));
        assertThat(projection.position(x, y).latDeg()).isCloseTo(position.latDeg(), within(1e-5));
    }
}
