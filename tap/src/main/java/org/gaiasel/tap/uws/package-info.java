/** Asynchronous jobs (UWS 1.1): their record in PostgreSQL, their files, and the workers that run them. */
package org.gaiasel.tap.uws;
