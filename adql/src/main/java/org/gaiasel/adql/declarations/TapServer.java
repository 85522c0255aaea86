package org.gaiasel.adql.declarations;

import java.util.List;

/** The TAP servers that archives run. */
public enum TapServer {
    DACHS,
    VOLLT,
    OPENCADC;

    /** Returns the text that declares every selection function to this server. Its head says where it goes. */
    public String declarations() {
        List<DeclaredFunction> offers = DeclaredFunction.all();
        return switch (this) {
            case DACHS -> DachsDeclarations.of(offers);
            case VOLLT -> VolltDeclarations.of(offers);
            case OPENCADC -> OpenCadcDeclarations.of(offers);
        };
    }
}
