package org.kvant.web;

import java.util.List;

/** One page of a long list; {@code number} is counted from 1. */
public record Pager(int number, int size, long total) {
    public static final String PARAMETER = "page";

    /** The page that {@code ?page=} asks for, or the nearest that exists. */
    public static Pager of(Request request, int size, long total) {
        int asked = request.query(PARAMETER).optional(Param::asInt).orElse(1);
        return new Pager(Math.max(1, Math.min(asked, new Pager(1, size, total).last())), size, total);
    }

    public int last() {
        return (int) Math.max(1, (total + size - 1) / size);
    }

    public int offset() {
        return (number - 1) * size;
    }

    public <T> List<T> slice(List<T> all) {
        return all.subList(offset(), Math.min(offset() + size, all.size()));
    }
}
