package org.ballast.formats.study;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.ballast.formats.Fault;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads the settings that change only how a result is shown. A report takes them from the result. */
final class LabelsReader {
    private LabelsReader() {}

    static void readMoneyAndDate(Section top) {
        top.get("currency").ifGiven(Setting::label);
        top.get("units").ifGiven(Setting::label);
        top.get("valuation_date").optional().ifPresent(LabelsReader::date);
    }

    private static void date(Setting setting) {
        String text = setting.text();
        try {
            LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            if (!text.isEmpty()) {
                setting.reject(Fault.quote(text) + " is not a date; give the year, month and day, such as 2026-09-30");
            }
        }
    }

    /** Labels by asset, for an economy that gives its assets no settings of their own. */
    static void readAssets(Setting setting, List<String> assets) {
        setting.optional()
                .ifPresent(given -> given.dependent().section().allow(assets).each(Setting::label));
    }
}
