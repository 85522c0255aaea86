/**
 * The schema, as resources of this package: {@code versions} holds the Flyway migrations, which are never edited once
 * released, and {@code templates} the functions that are written afresh when a map changes. Not public API.
 */
package org.gaiasel.migrations;
