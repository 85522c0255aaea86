/** What the build does so that commands start quickly. No command runs any of it. */
package org.gaiasel.cli.startup;
