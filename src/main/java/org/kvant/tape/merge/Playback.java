package org.kvant.tape.merge;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.tape.BlockFile;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The tapes that one reading of one contract has open. */
public final class Playback implements AutoCloseable {
    /** About how many rows the cursors of one merge hold between them. */
    private static final int DECODED_ROWS = 3_500;

    private final Contract contract;
    private final LocalDate day;
    private final List<Feed.SourceFile> files;
    private final Map<Path, BlockFile> open = new HashMap<>();

    public Playback(Contract contract, LocalDate day, List<Feed.SourceFile> files) {
        this.day = day;
        this.contract = contract;
        this.files = files;
    }

    List<FeedCursor> cursors(List<Feed> feeds) {
        List<FeedCursor> cursors = new ArrayList<>();
        for (Feed feed : feeds) {
            long shares = sharesPerUnit(feed);
            cursors.add(new FeedCursor(
                    feed,
                    open.computeIfAbsent(feed.file().tape(), BlockFile::toRead),
                    shares,
                    Math.max(1, DECODED_ROWS / feeds.size()),
                    day));
        }
        return cursors;
    }

    Place place(int file, long line) {
        return Place.of(files.get(file).part().name(), line);
    }

    @Override
    public void close() {
        open.values().forEach(BlockFile::close);
    }

    private long sharesPerUnit(Feed feed) {
        if (!feed.file().part().lots() || contract.kind() != ContractKind.SHARE) {
            return 1;
        }
        LocalDate date = feed.track().date();
        return contract.sharesPerLot(date)
                .orElseThrow(() -> new Refusal(feed.place(), Message.of("report.no-lot", contract.code(), date)));
    }
}
