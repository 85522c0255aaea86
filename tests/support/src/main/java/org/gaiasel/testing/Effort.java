package org.gaiasel.testing;

import java.util.Random;

/** How hard the seeded tests try: briefly in {@code mvn verify}, and in full under {@code tests/soak/run}. */
public final class Effort {
    private Effort() {}

    public static int of(int brief, int full) {
        return Boolean.getBoolean("gaiasel.soak") ? full : brief;
    }

    /** The same numbers in every run, unless {@code -Dgaiasel.seed} asks for others. */
    public static Random random() {
        return new Random(Long.getLong("gaiasel.seed", 2023));
    }
}
