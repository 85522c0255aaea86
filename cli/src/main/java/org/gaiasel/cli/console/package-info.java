/** What a command prints: progress, listings and failures. */
package org.gaiasel.cli.console;
