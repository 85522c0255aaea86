/** The TAP service: its settings, and how its parts are put together. Not public API. */
package org.gaiasel.tap;
