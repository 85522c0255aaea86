package org.gaiasel.tap.adql;

import org.jspecify.annotations.Nullable;

/**
 * One {@code feature} of the capabilities document (TAPRegExt 2.4).
 *
 * @param type the IVOA identifier of the {@code languageFeatures} element that holds it
 */
public record LanguageFeature(
        String type, String form, @Nullable String description) {}
