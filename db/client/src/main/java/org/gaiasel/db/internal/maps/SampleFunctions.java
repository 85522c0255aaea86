package org.gaiasel.db.internal.maps;

import org.gaiasel.db.internal.Statements;
import org.gaiasel.migrations.Template;
import org.jdbi.v3.core.Handle;

/** The generated functions of subsamples. They depend on the tier, and so share a lock with those of maps. */
public final class SampleFunctions {
    private SampleFunctions() {}

    /** Runs a change to the samples' indexes and points the functions at them, as the last step of a transaction. */
    public static void change(Handle handle, Runnable change) {
        Statements.run(handle, Template.BEGIN_CHANGE.text() + Definitions.LOCK);
        change.run();
        Statements.run(handle, Definitions.ofNewSamples());
    }
}
