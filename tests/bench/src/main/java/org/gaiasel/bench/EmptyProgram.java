package org.gaiasel.bench;

/** What starting and ending Java costs. */
public final class EmptyProgram {
    private EmptyProgram() {}

    public static void main(String[] args) {}
}
