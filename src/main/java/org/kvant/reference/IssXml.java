package org.kvant.reference;

import java.io.IOException;
import java.util.List;
import org.kvant.input.Column;
import org.kvant.input.OtherKind;
import org.kvant.input.TextFile;
import org.kvant.input.XmlRecords;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** An ISS reply in XML, or the exchange's list of futures, which gives only their short codes. */
final class IssXml {
    private static final List<String> ISS_BLOCK = List.of("DOCUMENT", "DATA");
    private static final List<String> ISS_ROW = List.of("DOCUMENT", "DATA", "ROWS", "ROW");
    private static final List<String> LISTED_FUTURE = List.of("RTSDATA", "CONTRACT", "ITEM");
    private static final List<Column> COLUMNS = IssColumns.named(IssColumns.ALL.names());

    private IssXml() {}

    static void read(TextFile file, IssRows reply) throws IOException {
        XmlRecords.read(file, IssColumns.ALL, (path, cells) -> {
            if (path.equals(ISS_BLOCK)) {
                reply.begin(IssBlock.named(cells.text(IssColumns.ALL.find("id"))));
            } else if (path.equals(ISS_ROW)) {
                reply.row(IssColumns.row(
                        cells.place(),
                        COLUMNS,
                        COLUMNS.stream().map(cells::text).toList()));
            } else if (path.equals(LISTED_FUTURE)) {
                reply.listedFuture(cells);
            } else if (!path.get(0).equals(ISS_ROW.get(0)) && !path.get(0).equals(LISTED_FUTURE.get(0))) {
                throw new OtherKind(Place.of(file.name()), Message.of("report.not-reference"));
            }
        });
        reply.finish();
    }
}
