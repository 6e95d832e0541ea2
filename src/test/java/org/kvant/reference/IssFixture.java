package org.kvant.reference;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Contract;
import org.kvant.market.TradingCalendar;
import org.kvant.report.Reading;

/** Reads files as the portal does, knowing BR-9.26 and the calendar of 2026. They are named file1, file2 and so on. */
record IssFixture(Path folder) {
    static final String HISTORY = "BOARDID;TRADEDATE;SECID;SETTLEPRICE;SETTLEPRICEDAY\n";

    /** A reply of the session of Tuesday 2 June. */
    static String securities(String... rows) {
        return "securities\n\nSECID;SHORTNAME;ASSETCODE;LASTTRADEDATE;MINSTEP;PREVSETTLEPRICE;"
                + "OPTIONTYPE;STRIKE;UNDERLYINGASSET;UNDERLYINGTYPE\n"
                + String.join("\n", rows)
                + "\n\nmarketdata\n\nTRADE_SESSION_DATE\n2026-06-02\n";
    }

    ReferenceData read(String... files) {
        return read(null, Arrays.stream(files).map(Reading::utf8).toList());
    }

    ReferenceData read(LocalDate pricesDate, List<byte[]> files) {
        ReferenceFiles reader = new ReferenceFiles(pricesDate, asset -> true, new Reading(folder).options());
        for (int at = 0; at < files.size(); at++) {
            reader.add("file" + (at + 1), new ByteArrayInputStream(files.get(at)));
        }
        return reader.resolve(Reading.CONTRACTS, new TradingCalendar(ShippedCalendar.sessions()));
    }

    static List<String> prices(ReferenceData data) {
        return data.prices().stream()
                .map(price -> price.date() + " " + price.contract() + " " + price.settlement()
                        + (price.intraday() == null ? "" : "/" + price.intraday()))
                .toList();
    }

    static List<String> codes(ReferenceData data) {
        return data.contracts().stream().map(Contract::code).toList();
    }

    /** Such as "no-price x1 file1:4". */
    static List<String> notices(ReferenceData data) {
        return data.notices().stream()
                .filter(notice -> notice.count() > 0)
                .map(notice -> notice.what().key().replaceFirst("report.notice-|iss.", "") + " x" + notice.count() + " "
                        + notice.places())
                .toList();
    }

    static String warnings(ReferenceData data) {
        return data.notices().stream()
                .filter(notice -> notice.count() == 0)
                .map(notice -> notice.what().toString())
                .collect(Collectors.joining("\n"));
    }
}
