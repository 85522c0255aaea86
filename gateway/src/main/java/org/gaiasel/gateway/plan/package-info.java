/**
 * Divides a query between an archive and us. It works on the qualified form of {@code org.gaiasel.adql.portable}, and
 * touches neither a database nor a network. {@link org.gaiasel.gateway.plan.Planner} is the way in.
 */
package org.gaiasel.gateway.plan;
