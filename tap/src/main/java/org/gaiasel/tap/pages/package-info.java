/**
 * The pages that people read: the home page, with the files and the sky that it fetches, and the examples. The home
 * page's scripts are in the resources, under {@code web}.
 */
package org.gaiasel.tap.pages;
