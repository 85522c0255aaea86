package org.gaiasel.adql.typed;

import java.util.List;

/** A whole query, resolved, with the tables of its WITH clause. */
public record Plan(List<Relation> with, Relation query) {}
