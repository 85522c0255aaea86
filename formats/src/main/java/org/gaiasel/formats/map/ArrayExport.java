package org.gaiasel.formats.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import io.jhdf.exceptions.HdfException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gaiasel.common.release.Release;
import org.gaiasel.udf.M10Map;

/** The array that gaiaunlimited keeps a map in: float64, with a row of order, cell and value for each cell. */
record ArrayExport(MapExport export) {
    /** The magic, the version and the header's length. */
    private static final int NPY_PREAMBLE = 10;

    private static final int NPY_ALIGNMENT = 64;

    /** jHDF writes only to a file, and only from memory. */
    void writeHdf5(OutputStream out) throws IOException {
        Path scratch = Files.createTempFile("gaiasel-", ".hdf5");
        try {
            try (WritableHdfFile file = HdfFile.write(scratch)) {
                WritableDataset data = file.putDataset(Hdf5MapTable.DATASET, rows().toArray(double[][]::new));
                data.putAttribute("description", export.description());
                export.keywords().forEach(data::putAttribute);
            }
            Files.copy(scratch, out);
        } catch (HdfException e) {
            throw new IOException("cannot write HDF5: " + e.getMessage(), e);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    void writeNpy(OutputStream out) throws IOException {
        String model = MapModel.keywords(export.map().model()).get(MapModel.KEYWORD);
        String dictionary = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows().count() + ", 3), }"
                + (export.isSimulated() ? " " + NpyMapTable.SIMULATED : "")
                + (export.release() == Release.DR3 ? "" : " " + NpyMapTable.RELEASE + export.release())
                + (model == null ? "" : " " + NpyMapTable.MODEL + model);
        String header =
                dictionary + " ".repeat(Math.floorMod(-NPY_PREAMBLE - dictionary.length() - 1, NPY_ALIGNMENT)) + "\n";
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        buffered.write(NpyMapTable.MAGIC.getBytes(ISO_8859_1));
        buffered.write(new byte[] {1, 0, (byte) header.length(), (byte) (header.length() >> 8)});
        buffered.write(header.getBytes(ISO_8859_1));

        ByteBuffer bytes = ByteBuffer.allocate(3 * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (M10Map.Cell cell : cells()) {
            bytes.clear()
                    .putDouble(cell.order())
                    .putDouble((double) cell.index())
                    .putDouble(export.value(cell));
            buffered.write(bytes.array());
        }
        buffered.flush();
    }

    private Iterable<M10Map.Cell> cells() {
        M10Map map = export.map();
        return map.minOrder() == map.maxOrder() ? () -> new EvenCells(map) : map.cells();
    }

    private Stream<double[]> rows() {
        return StreamSupport.stream(cells().spliterator(), false)
                .map(cell -> new double[] {cell.order(), (double) cell.index(), export.value(cell)});
    }
}
