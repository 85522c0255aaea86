/** Every function that a query can call. The one list feeds the resolver, the capabilities and the manual. */
package org.gaiasel.adql.functions;
