package org.ballast.formats.output.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GBP | ``        | 23973886   | 600000 | £24m           | "£"#,##0,,"m"
            GBP | ``        | -3508914   | 90000  | -£3.51m        | "£"#,##0.00,,"m"
            GBP | ``        | 399123     | 1000   | £399,000       | "£"#,##0
            eur | ``        | 1e9        | 0      | €1,000m        | "€"#,##0,,"m"
            USD | millions  | 25300      | 100    | $25.3bn        | "$"#,##0.0,"bn"
            GBP | thousands | 21000      | 0      | £21m           | "£"#,##0,"m"
            £   | 1_000     | 350        | 0      | £350k          | "£"#,##0"k"
            CHF | ``        | 3.5        | 0      | CHF 3.50       | "CHF "#,##0.00
            GBP | millions  | 0          | 0.01   | £0             | "£"#,##0
            GBP | lakh      | 12         | 0      | 12 £ lakh      | #,##0
            ``  | thousands | 2000000    | 0      | 2,000,000 thousands | #,##0
            ``  | ``        | 8          | 0      | 8 money units  | #,##0
            """)
    void anAmountHasItsUnitAndKeepsItsValue(
            String currency, String units, double value, double error, String words, String format) {
        Money money = Money.of(currency, units);
        Cell amount = CellFormats.money(value, error);
        assertThat(money.words(amount)).isEqualTo(words);
        assertThat(money.show(amount).value()).isEqualTo(value);
        assertThat(money.show(amount).format()).isEqualTo(format);
    }

    @Test
    void aTableKeepsToMillionsOrNotesItsUnit() {
        Exhibit table = new Exhibit(
                "",
                "",
                List.of("", "", "", ""),
                List.of(Exhibit.row(
                        "", CellFormats.money(8e5, 1e5), CellFormats.money(2.2e7, 1e5), CellFormats.count(7))));
        assertThat(Money.of("GBP", "").show(table).rows().get(0))
                .map(Cell::text)
                .containsExactly("", "£0.8m", "£22m", "7");
        assertThat(Money.of("", "thousands").show(table).note()).isEqualTo("Amounts are in thousands.");
    }
}
