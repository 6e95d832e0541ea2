package org.kvant.report.reference;

import java.io.IOException;
import java.util.List;
import org.kvant.report.input.TextFile;
import org.kvant.report.input.XmlRecords;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** An ISS reply in XML, or the exchange's list of futures, which gives only their short codes. */
final class IssXml {
    private static final List<String> ISS_ROW = List.of("DOCUMENT", "DATA", "ROWS", "ROW");
    private static final List<String> LISTED_FUTURE = List.of("RTSDATA", "CONTRACT", "ITEM");

    private IssXml() {}

    static void read(TextFile file, IssReply reply) throws IOException {
        XmlRecords.read(file, IssReply.COLUMNS, (path, cells) -> {
            if (path.equals(ISS_ROW)) {
                reply.row(cells.text(IssReply.COLUMNS.find("id")), cells);
            } else if (path.equals(LISTED_FUTURE)) {
                reply.listedFuture(cells);
            } else if (!path.get(0).equals(ISS_ROW.get(0)) && !path.get(0).equals(LISTED_FUTURE.get(0))) {
                throw new Refusal(Place.of(file.name()), Message.of("report.not-reference"));
            }
        });
        reply.finish();
    }
}
