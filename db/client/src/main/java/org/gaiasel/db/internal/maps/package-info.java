/** Maps in the database: their cells, the arrays that lookups read, and the functions generated over those arrays. */
package org.gaiasel.db.internal.maps;
