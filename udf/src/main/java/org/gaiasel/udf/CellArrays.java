package org.gaiasel.udf;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.gaiasel.udf.M10Map.Cell;

/** A list of cells in 13 bytes each, or 25 once one has tracers or an error. Cell objects would take 50. */
final class CellArrays extends AbstractList<Cell> implements RandomAccess {
    private byte[] orders;
    private int[] indices;
    private double[] m10s;
    private int[] tracers = {};
    private double[] errors = {};
    private int size;

    CellArrays(int capacity) {
        this.orders = new byte[capacity];
        this.indices = new int[capacity];
        this.m10s = new double[capacity];
    }

    @Override
    public Cell get(int i) {
        Objects.checkIndex(i, size);
        return tracers.length == 0
                ? new Cell(orders[i], indices[i], m10s[i])
                : new Cell(orders[i], indices[i], m10s[i], tracers[i], errors[i]);
    }

    @Override
    public int size() {
        return size;
    }

    /** Not {@code add}, which would let the holder of a map's list change it. */
    void append(Cell cell) {
        if (size == orders.length) {
            grow(size + size / 2 + 1);
        }
        if (tracers.length == 0 && (cell.tracers() != 0 || !Double.isNaN(cell.m10Error()))) {
            tracers = new int[orders.length];
            errors = new double[orders.length];
            Arrays.fill(errors, Double.NaN);
        }
        orders[size] = (byte) cell.order();
        indices[size] = (int) cell.index();
        m10s[size] = cell.m10();
        if (tracers.length > 0) {
            tracers[size] = cell.tracers();
            errors[size] = cell.m10Error();
        }
        size++;
    }

    private void grow(int capacity) {
        orders = Arrays.copyOf(orders, capacity);
        indices = Arrays.copyOf(indices, capacity);
        m10s = Arrays.copyOf(m10s, capacity);
        if (tracers.length > 0) {
            tracers = Arrays.copyOf(tracers, capacity);
            errors = Arrays.copyOf(errors, capacity);
        }
    }
}
