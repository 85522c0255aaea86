package org.gaiasel.tap.monitor;

/** What the operator has asked to see. */
public record Monitoring(LogFormat logFormat, boolean hasMetrics) {
    public static final Monitoring DEFAULT = new Monitoring(LogFormat.TEXT, false);
}
