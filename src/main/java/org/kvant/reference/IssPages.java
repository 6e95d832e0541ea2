package org.kvant.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kvant.input.Cells;
import org.kvant.text.Place;

/** The cursors of paged replies. A page does not name its request, so pages of one total are taken as one reply. */
final class IssPages {
    private final Map<Long, List<Page>> byTotal = new LinkedHashMap<>();
    private int count;

    private record Page(long first, long size, Place place) {}

    void add(Cells cursor) {
        long total = cursor.count(IssColumns.ALL.find("TOTAL"));
        Page page = new Page(
                cursor.count(IssColumns.ALL.find("INDEX")),
                cursor.count(IssColumns.ALL.find("PAGESIZE")),
                cursor.place());
        if (page.first() < total) {
            Findings.checkSize(++count, cursor.place());
            byTotal.computeIfAbsent(total, absent -> new ArrayList<>()).add(page);
        }
    }

    /** The pages of replies that lack rows. */
    List<Place> incomplete() {
        List<Place> places = new ArrayList<>();
        byTotal.forEach((total, pages) -> {
            pages.sort(Comparator.comparingLong(Page::first));
            long covered = 0;
            for (Page page : pages) {
                covered = page.first() <= covered ? Math.max(covered, page.first() + page.size()) : covered;
            }
            if (covered < total) {
                pages.forEach(page -> places.add(page.place()));
            }
        });
        return places;
    }
}
