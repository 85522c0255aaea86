package org.gaiasel.udf.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.gaiasel.udf.M10Map.Cell;

/** A list of cells in 13 bytes each, or 25 once one has tracers or an error. Cell objects would take 50. */
public final class CellArrays extends AbstractList<Cell> implements RandomAccess {
    private byte[] orders;
    private int[] indices;
    private double[] m10s;
    private int[] tracers = {};
    private double[] errors = {};
    private int size;

    public CellArrays(int capacity) {
        this.orders = new byte[capacity];
        this.indices = new int[capacity];
        this.m10s = new double[capacity];
    }

    /** Returns the list itself if it is one of these, or else a copy. */
    static CellArrays of(List<Cell> cells) {
        if (cells instanceof CellArrays arrays) {
            return arrays;
        }
        CellArrays copy = new CellArrays(cells.size());
        cells.forEach(copy::append);
        return copy;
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

    /** Returns the first order-12 cell that lies in a cell. */
    public int start(int i) {
        return indices[i] << (2 * (SourceId.ORDER - orders[i]));
    }

    /** Returns the first order-12 cell after it. */
    public int end(int i) {
        return (indices[i] + 1) << (2 * (SourceId.ORDER - orders[i]));
    }

    double m10(int i) {
        return m10s[i];
    }

    double error(int i) {
        return errors.length == 0 ? Double.NaN : errors[i];
    }

    public CellArrays copy() {
        CellArrays copy = new CellArrays(0);
        copy.take(this, size);
        return copy;
    }

    /** Not {@code add}, which would let the holder of a map's list change it. */
    public void append(Cell cell) {
        if (size == orders.length) {
            take(this, size + size / 2 + 1);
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

    private void take(CellArrays cells, int capacity) {
        size = cells.size;
        orders = Arrays.copyOf(cells.orders, capacity);
        indices = Arrays.copyOf(cells.indices, capacity);
        m10s = Arrays.copyOf(cells.m10s, capacity);
        if (cells.tracers.length > 0) {
            tracers = Arrays.copyOf(cells.tracers, capacity);
            errors = Arrays.copyOf(cells.errors, capacity);
        }
    }
}
