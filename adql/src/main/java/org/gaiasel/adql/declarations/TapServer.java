package org.gaiasel.adql.declarations;

import java.util.List;

/** The TAP servers that archives run. */
public enum TapServer {
    DACHS,
    VOLLT,
    OPENCADC,
    DAIQUIRI;

    /** Returns the text that declares the selection functions to this server. Its head says where it goes. */
    public String declarations() {
        List<DeclaredFunction> offers = DeclaredFunction.all();
        return switch (this) {
            case DACHS -> DachsDeclarations.of(offers);
            case VOLLT -> VolltDeclarations.of(offers);
            case OPENCADC -> OpenCadcDeclarations.of(offers);
            case DAIQUIRI -> DaiquiriDeclarations.of(offers);
        };
    }
}
