/** Files as people save them, through everything that reads a file. */
package org.gaiasel.e2e.files;
