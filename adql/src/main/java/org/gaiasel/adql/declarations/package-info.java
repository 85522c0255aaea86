/** What other TAP servers must be told in order to offer the selection functions. */
package org.gaiasel.adql.declarations;
