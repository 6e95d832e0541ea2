package org.kvant.event;

import java.util.Arrays;

/** A stable counting sort of a batch's places by small keys. It keeps its arrays from one batch to the next. */
public final class Grouping {
    private int[] places = new int[0];
    private int[] starts = new int[0];

    /** Returns the places of the first {@code count} keys, group after group. Keys run from zero to below {@code groups}. */
    public int[] sort(int[] keys, int count, int groups) {
        places = places.length < count ? new int[keys.length] : places;
        starts = starts.length < groups + 2 ? new int[2 * groups + 2] : starts;
        Arrays.fill(starts, 0, groups + 2, 0);
        count(keys, count);
        accumulate(groups);
        distribute(keys, count);
        return places;
    }

    /** Where a group begins among the places, and the one before it ends. */
    public int start(int group) {
        return starts[group];
    }

    private void count(int[] keys, int count) {
        for (int at = 0; at < count; at++) {
            starts[keys[at] + 2]++;
        }
    }

    private void accumulate(int groups) {
        int sum = 0;
        for (int at = 2; at < groups + 2; at++) {
            sum += starts[at];
            starts[at] = sum;
        }
    }

    private void distribute(int[] keys, int count) {
        for (int at = 0; at < count; at++) {
            places[starts[keys[at] + 1]++] = at;
        }
    }
}
