package org.gaiasel.common;

import java.io.IOException;

/** The private memory of a database server's processes, which leaves out the buffers that they share. */
public interface ProcessMemory {
    /** Makes the system refuse the process any more than this, for as long as it lives. */
    void limit(int pid, long bytes) throws IOException;

    /** Returns how many bytes count against such a limit now. */
    long used(int pid) throws IOException;
}
