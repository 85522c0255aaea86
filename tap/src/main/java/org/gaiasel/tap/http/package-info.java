/** The service's resources over HTTP: reading requests, and answering them. */
package org.gaiasel.tap.http;
