/** The one list of functions, from which SQL, ADQL, Spark and the manual take theirs. */
package org.gaiasel.udf.internal.functions;
