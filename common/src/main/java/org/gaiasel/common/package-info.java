/** What every tool shares and no user sees: progress, folders, checksums and files that appear whole. */
package org.gaiasel.common;
