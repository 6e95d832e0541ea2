package org.kvant.feeds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One firm's files in SILVM, which needs 1,000 a side within 0.105 from 10:00 to 19:00, with the right result. The files
 * write the firm's account as ACC.
 *
 * @param hours of presence on each day of June that has any
 * @param says what the summary and the uploads' warnings must hold
 */
record FeedCase(String name, List<String> files, Map<Integer, Integer> hours, String rebate, List<String> says) {
    static FeedCase of(String name, String... files) {
        return new FeedCase(name, List.of(files), Map.of(), "0.00", List.of());
    }

    FeedCase present(int day, int count) {
        Map<Integer, Integer> more = new HashMap<>(hours);
        more.put(day, count);
        return new FeedCase(name, files, more, rebate, says);
    }

    FeedCase rebate(String amount) {
        return new FeedCase(name, files, hours, amount, says);
    }

    FeedCase says(String... warnings) {
        return new FeedCase(name, files, hours, rebate, List.of(warnings));
    }

    @Override
    public String toString() {
        return name;
    }
}
