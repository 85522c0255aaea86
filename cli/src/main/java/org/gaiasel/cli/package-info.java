/** The {@code gaiasel} command. A class here parses options, calls a module and prints; nothing more. */
package org.gaiasel.cli;
