/** The pages that people read: the home page and the examples. */
package org.gaiasel.tap.pages;
