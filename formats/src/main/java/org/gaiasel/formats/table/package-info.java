/** Table files as rows. The format is told by content, and damage is an error, never a short table. */
package org.gaiasel.formats.table;
