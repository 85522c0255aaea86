package org.gaiasel.common;

import java.util.Objects;

/** How gaiasel names itself to other programs. */
public final class ProductVersion {
    /** As a User-Agent or Server header has it. Classes that run outside their jar know no version. */
    public static final String TOKEN = "gaiasel/"
            + Objects.requireNonNullElse(ProductVersion.class.getPackage().getImplementationVersion(), "0");

    private ProductVersion() {}
}
