package org.gaiasel.udf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanCountModelTest {
    /** With a chance of detection that is uniform, each count from 0 to n is as likely as any other. */
    @ParameterizedTest
    @CsvSource({
        "0, 10, 0",
        "4, 10, 0",
        "5, 10, 0.16666666666666666",
        "99, 10, 0.95",
        "99, 15, 0.95",
        "5, 15.01, 0.2857142857142857",
        "5, 25, 0.2857142857142857",
        "5, 25.1, 0",
        "5, -0.1, 0"
    })
    void needsFiveDetectionsAtTheNearestNode(short scans, double g, double expected) {
        // At the second node the chance has the density 2p, so five detections in five have the integral of 2 p^6.
        ScanCountModel.Detection detection = new ScanCountModel.Detection(
                new double[] {10, 20}, new double[] {3}, new double[][] {{1, 2}}, new double[][] {{1, 1}});
        ScanCountModel model = new ScanCountModel(detection, new short[] {scans}, new byte[1]);

        assertThat(model.completenessById(1, g)).isCloseTo(expected, within(1e-12));
        assertThat(model.completeness(Double.NaN, 0, g)).isNaN();
    }
}
