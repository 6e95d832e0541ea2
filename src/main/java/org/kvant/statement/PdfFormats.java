package org.kvant.statement;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.kvant.market.MoscowTime;
import org.kvant.text.Language;
import org.kvant.text.Localised;

/** How the PDF's templates write things in one language. */
public record PdfFormats(Language language) implements Localised {
    private static final DateTimeFormatter DAY_AND_MONTH = DateTimeFormatter.ofPattern("dd.MM", Locale.ROOT);

    /** With no sign of the currency, which the column's heading gives. */
    public String amount(BigDecimal roubles) {
        return formats().number(roubles, 2);
    }

    public String inWords(BigDecimal roubles) {
        return AmountInWords.of(roubles, language);
    }

    public String date(Instant moment) {
        return formats().date(LocalDate.ofInstant(moment, MoscowTime.ZONE));
    }

    public String dates(List<LocalDate> dates) {
        return dates.stream().map(DAY_AND_MONTH::format).collect(Collectors.joining(", "));
    }

    public String span(LocalDate first, LocalDate last) {
        return DAY_AND_MONTH.format(first) + (first.equals(last) ? "" : "–" + DAY_AND_MONTH.format(last));
    }

    public String month(YearMonth month) {
        return t(Wording.month(month));
    }
}
