package org.gaiasel.db.internal.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.gaiasel.common.Sha256;
import org.gaiasel.udf.M10Map;

/** The content of a map, named by its hash. The id ends the names of the table and the functions that serve it. */
record Version(String id, String model, int maxOrder) {
    private static final int ID_LENGTH = 16;

    static Version of(M10Map map, String contentSha256) {
        return new Version(contentSha256.substring(0, ID_LENGTH), map.model().name(), map.maxOrder());
    }

    static String contentSha256(M10Map map) {
        MessageDigest digest = Sha256.newDigest();
        // A name stands for one model in a database.
        digest.update(map.model().name().getBytes(UTF_8));
        ByteBuffer bytes = ByteBuffer.allocate(32);
        for (M10Map.Cell cell : map.cells()) {
            bytes.clear().putInt(cell.order()).putLong(cell.index()).putDouble(cell.m10());
            bytes.putInt(cell.tracers()).putLong(Double.doubleToLongBits(cell.m10Error()));
            digest.update(bytes.flip());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Whether its arrays are small enough to copy into the plan of every statement. */
    boolean isDirect() {
        return maxOrder <= Blocks.ORDER;
    }

    String table() {
        return "gaiasel_internal.arrays_" + id;
    }
}
