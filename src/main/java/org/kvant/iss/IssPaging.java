package org.kvant.iss;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.iss.IssFailure.Kind;
import org.kvant.text.Message;

/** Reads a list to its end: by its cursor where it has one, and otherwise until a page brings nothing new. */
final class IssPaging {
    private static final int MOST_PAGES = 2_000;

    /** The longest page that the exchange documents. A longer reply with no cursor is the whole list. */
    private static final int LONGEST_PAGE = 1_000;

    private IssPaging() {}

    /** The pages that have rows, and the wanted cells of those rows. */
    record Whole(List<IssPage> pages, List<List<String>> rows) {}

    /** The columns must tell one row from another. */
    static Whole read(IssClient client, String query, String block, String... columns) {
        Whole whole = new Whole(new ArrayList<>(), new ArrayList<>());
        @Nullable String total = null;
        long bytes = 0;
        while (true) {
            int start = whole.rows().size();
            String paged = query + "&start=" + start;
            IssPage page = new IssPage(paged, client.get(paged));
            List<List<String>> rows = IssTable.read(page, block, columns)
                    .orElseThrow(() -> new IssFailure(paged, Kind.NOT_SERVED, Message.of("fetch.no-block", block)));
            List<List<String>> cursor =
                    IssTable.read(page, block + ".cursor", "INDEX", "TOTAL").orElse(List.of());
            if (!cursor.isEmpty()) {
                total = Objects.requireNonNullElse(total, cursor.get(0).get(1));
            }
            if (total != null && !follows(cursor, start, rows.size(), total)) {
                throw new IssFailure(paged, Kind.BAD_REPLY, Message.of("fetch.pages-differ"));
            }
            // A list that is not paged ignores start, and comes again.
            if (rows.isEmpty()
                    || (total == null
                            && start > 0
                            && rows.get(0).equals(whole.rows().get(0)))) {
                return whole;
            }
            whole.pages().add(page);
            whole.rows().addAll(rows);
            bytes += page.bytes();
            if (bytes > client.mostBytes() || whole.pages().size() > MOST_PAGES) {
                throw new IssFailure(
                        paged, Kind.BAD_REPLY, Message.of("fetch.too-long", MOST_PAGES, client.mostBytes()));
            }
            if (total == null ? rows.size() > LONGEST_PAGE : whole.rows().size() >= Long.parseLong(total)) {
                return whole;
            }
        }
    }

    /** A total that changes means that the list is still being written, and that its rows have moved. */
    private static boolean follows(List<List<String>> cursor, int start, int rows, String total) {
        return total.matches("\\d{1,18}")
                && cursor.equals(List.of(List.of(Integer.toString(start), total)))
                && (rows > 0 || start >= Long.parseLong(total));
    }
}
