package org.ballast.formats.output.mix;

import java.util.Optional;

/**
 * Asks for a chart of an account's percentiles year by year, or for an event of its chance.
 *
 * @param showsLastYear false where the last year's figure would dwarf the others
 * @param beside another account, whose mean is drawn as a line
 */
public record AccountFan(String account, String note, boolean showsLastYear, Optional<String> beside) {
    public static AccountFan of(String account, String note) {
        return new AccountFan(account, note.strip(), true, Optional.empty());
    }

    public static AccountFan ofDividends(String account) {
        String note =
                "A negative dividend is capital put in. The last year, which pays out all that is left, is not shown.";
        return new AccountFan(account, note, false, Optional.empty());
    }
}
