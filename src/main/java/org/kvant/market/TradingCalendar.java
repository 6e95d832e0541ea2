package org.kvant.market;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Which dates have which session. A date that is not listed has none. */
public final class TradingCalendar {
    private final NavigableMap<LocalDate, Session> sessions;
    private final NavigableSet<LocalDate> tradingDates = new TreeSet<>();

    private final Set<LocalDate> provisional;

    public TradingCalendar(Map<LocalDate, Session> sessions) {
        this(sessions, Set.of());
    }

    /** The provisional dates, with a session or with none, are those that are only assumed. */
    public TradingCalendar(Map<LocalDate, Session> sessions, Set<LocalDate> provisional) {
        this.provisional = provisional;
        this.sessions = Collections.unmodifiableNavigableMap(new TreeMap<>(sessions));
        sessions.forEach((date, session) -> {
            if (session == Session.TRADING) {
                tradingDates.add(date);
            }
        });
    }

    public NavigableMap<LocalDate, Session> sessions() {
        return sessions;
    }

    public Optional<Session> session(LocalDate date) {
        return Optional.ofNullable(sessions.get(date));
    }

    /** Trading from Monday to Friday, and weekend sessions on the other two days. */
    public static Session usualSession(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 ? Session.TRADING : Session.WEEKEND;
    }

    public boolean isProvisional(LocalDate date) {
        return provisional.contains(date);
    }

    /** Those of the month's sessions that are only assumed. */
    public List<LocalDate> provisionalSessions(YearMonth month) {
        return datesOf(month).stream().filter(this::isProvisional).toList();
    }

    public boolean trades(LocalDate date) {
        return tradingDates.contains(date);
    }

    /** The date itself if it trades, else the next date that does. Empty past the calendar's end. */
    public Optional<LocalDate> tradingDayOf(LocalDate date) {
        return Optional.ofNullable(tradingDates.ceiling(date));
    }

    /** The dates whose sessions make one trading day with this date's, in order: a weekend and the Monday after it. */
    public List<LocalDate> datesOfTradingDay(LocalDate date) {
        if (!sessions.containsKey(date)) {
            return List.of(date);
        }
        LocalDate before = tradingDateBefore(date).orElse(LocalDate.MIN);
        return List.copyOf(sessions.subMap(before, false, tradingDayOf(date).orElse(LocalDate.MAX), true)
                .keySet());
    }

    public Optional<LocalDate> tradingDateBefore(LocalDate date) {
        return Optional.ofNullable(tradingDates.lower(date));
    }

    /** Both ends included. */
    public List<LocalDate> tradingDates(LocalDate first, LocalDate last) {
        return first.isAfter(last) ? List.of() : List.copyOf(tradingDates.subSet(first, true, last, true));
    }

    public boolean reaches(LocalDate date) {
        return sessions.ceilingKey(date) != null;
    }

    /** The month that a date's session is counted in: a weekend session goes with the next trading day. */
    public YearMonth monthOf(LocalDate date) {
        if (sessions.get(date) != Session.WEEKEND) {
            return YearMonth.from(date);
        }
        return YearMonth.from(tradingDayOf(date).orElseGet(() -> nextWeekday(date)));
    }

    /** The dates whose sessions are counted in a month, in order. The first may lie in the month before. */
    public List<LocalDate> datesOf(YearMonth month) {
        return sessions.subMap(month.minusMonths(1).atDay(1), true, month.atEndOfMonth(), true).keySet().stream()
                .filter(date -> monthOf(date).equals(month))
                .toList();
    }

    private static LocalDate nextWeekday(LocalDate date) {
        LocalDate next = date.plusDays(1);
        while (next.getDayOfWeek() == DayOfWeek.SATURDAY || next.getDayOfWeek() == DayOfWeek.SUNDAY) {
            next = next.plusDays(1);
        }
        return next;
    }
}
