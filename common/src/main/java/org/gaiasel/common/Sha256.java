package org.gaiasel.common;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The checksum by which files and maps are known. */
public final class Sha256 {
    private Sha256() {}

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
