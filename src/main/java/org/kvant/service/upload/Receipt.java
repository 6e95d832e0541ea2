package org.kvant.service.upload;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.input.Notice;
import org.kvant.receipt.RowTally;
import org.kvant.tape.FileSummary;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * What an accepted upload held and what became of it, as the enrolments and other files now stand.
 *
 * @param unused why, for each file of which no row counted
 * @param notices rows dropped while reading, and rows that were taken but look wrong
 */
public record Receipt(
        List<FileSummary> files,
        List<LocalDate> dates,
        List<String> accounts,
        List<RowTally.Share> rows,
        List<Message> unused,
        List<Notice> notices) {
    /** Of a stored file that a later edition of the readers refuses. */
    static Receipt unreadable(Refusal refusal) {
        return new Receipt(
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(Message.of("receipt.now-refused", refusal.message())),
                List.of());
    }

    public List<Message> warnings() {
        return Stream.concat(unused.stream(), notices.stream().map(Notice::sentence))
                .toList();
    }
}
