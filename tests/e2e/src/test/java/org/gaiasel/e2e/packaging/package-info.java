/** The tarball, and the scripts that the Docker images run. */
package org.gaiasel.e2e.packaging;
