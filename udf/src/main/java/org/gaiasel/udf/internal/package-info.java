/** Geometry of the sky and of Gaia's identifiers, shared by gaiasel's modules. Not public API. */
package org.gaiasel.udf.internal;
