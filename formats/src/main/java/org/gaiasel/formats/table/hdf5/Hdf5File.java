package org.gaiasel.formats.table.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.StringData;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.Unpacked;
import org.gaiasel.formats.table.value.Primitive;
import org.gaiasel.udf.GaiaselException;

/** An open HDF5 file. Whatever asks jHDF for a part of it goes through {@link #guarded}. */
public final class Hdf5File implements AutoCloseable {
    private final String name;
    private final FileChannel channel;
    private final HdfFile root;

    private Hdf5File(String name, FileChannel channel) throws IOException {
        this.name = name;
        this.channel = channel;
        this.root = guarded(() -> new HdfFile(channel));
        if (root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > channel.size()) {
            throw new EOFException();
        }
    }

    public static Hdf5File open(Input input) {
        try {
            FileChannel channel = Unpacked.open(input);
            try {
                return new Hdf5File(input.name(), channel);
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    public Group root() {
        return root;
    }

    /** Returns a group's children of a kind, by name. A link may lead to another file, which is not ours to open. */
    public static <T extends Node> SortedMap<String, T> children(Group group, Class<T> kind) {
        SortedMap<String, T> children = new TreeMap<>();
        for (Node node : group.getChildren().values()) {
            if (!node.isLink() && kind.isInstance(node)) {
                children.put(node.getName(), kind.cast(node));
            }
        }
        return children;
    }

    /** Returns the first of these attributes that a node has, if it is text. */
    static Optional<String> text(Node node, String... names) {
        return Stream.of(names)
                .map(node::getAttribute)
                .filter(attribute -> attribute != null
                        && !attribute.isEmpty()
                        && attribute.getSize() == 1
                        && attribute.getJavaType() == String.class)
                .map(Hdf5File::text)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private static String text(Attribute attribute) {
        if (attribute.getDataType() instanceof StringData fixed) {
            return Primitive.CHAR
                    .text(attribute.getBuffer(), 0, fixed.getSize(), false)
                    .strip();
        }
        return String.valueOf(attribute.getData() instanceof Object[] one ? one[0] : attribute.getData())
                .strip();
    }

    /** jHDF meets damage with unchecked exceptions of any kind, and trusts any length or link that it reads. */
    public <T> T guarded(Supplier<T> step) {
        try {
            return step.get();
        } catch (GaiaselException e) {
            throw e;
        } catch (RuntimeException e) {
            throw worded(e);
        } catch (OutOfMemoryError e) {
            throw new GaiaselException(
                    name + " is a damaged HDF5 file, or has a block that is too large for the memory", e);
        } catch (StackOverflowError e) {
            throw new GaiaselException(name + " is a damaged HDF5 file (its parts refer to each other in a circle)", e);
        }
    }

    GaiaselException worded(RuntimeException fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (String.valueOf(cause.getMessage()).contains("A required filter is not available")) {
                return new GaiaselException(
                        name
                                + " has a compression that is not read, such as Blosc; write it with gzip (zlib), LZF or none",
                        fault);
            }
            if (String.valueOf(cause.getMessage()).matches("Unrecognized datatype version '[45]'.*")) {
                return new GaiaselException(
                        name
                                + " is damaged, or in a version of HDF5 that is not read; write it without libver='latest'",
                        fault);
            }
        }
        return new GaiaselException(name + " is a damaged or truncated HDF5 file (" + fault.getMessage() + ")", fault);
    }

    @Override
    public void close() {
        Input.release(channel);
    }
}
