/** The options that several groups of commands share, and what those options open. */
package org.gaiasel.cli.options;
