/** The commands that answer queries: {@code serve}, {@code demo} and {@code query}. */
package org.gaiasel.cli.service;
