/** The writer of the service's small XML documents. */
package org.gaiasel.common.xml;
