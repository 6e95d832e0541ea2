package org.kvant.web.trust;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.overview.MonthChoice;
import org.kvant.service.trust.CheckFiles;
import org.kvant.service.trust.Reviews;
import org.kvant.store.access.Firm;
import org.kvant.store.trust.CheckFile;
import org.kvant.text.Message;
import org.kvant.trust.PresenceCheck;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Page;
import org.kvant.web.Pager;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** Presence beside the exchange's own measure, and the files of checks. */
public record CheckPages(CheckFiles files, Reviews reviews, MonthChoice choice, Firms firms) implements Feature {
    public static final String PATH = "/differences/checks";

    private static final int PAGE_SIZE = 100;

    /** The pager is of the obligations that differ. The files are those with a date in or just before the month. */
    public record View(
            MonthChoice.Chosen chosen,
            List<Firm> firms,
            String firm,
            List<Reviews.Compared> compared,
            Pager pager,
            List<CheckFile> files) {
        public List<Reviews.Compared> differing() {
            return compared.stream().filter(Reviews.Compared::differs).toList();
        }

        public long count(boolean ownCopy, Predicate<PresenceCheck> which) {
            return compared.stream()
                    .filter(each -> each.ownCopy() == ownCopy && which.test(each.check()))
                    .count();
        }
    }

    record Sent(String url, String note) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.SIGNED_IN, this::show);
        routes.post(PATH, Access.SIGNED_IN, this::load);
        routes.form(PATH + "/{id}/remove", Access.SIGNED_IN, this::remove, this::show);
    }

    public static Message source(Reviews.Compared row) {
        return Message.of(row.ownCopy() ? "trust.own-copy" : "trust.exchange-measure");
    }

    private void show(Request request) {
        Actor actor = request.actor();
        MonthChoice.Chosen chosen = choice.of(actor, request.query("month").orNull(Param::asMonth));
        String firm = request.query("firm").text();
        List<Firm> shown = firm.isEmpty() ? firms.list(actor) : List.of(firms.get(actor, firm));
        List<Reviews.Compared> compared = reviews.compare(
                actor, chosen.month(), shown.stream().map(Firm::id).toList());
        if (Export.wanted(request)) {
            Export.send(request, "checks-" + chosen.month(), table(compared, request.page()));
            return;
        }
        LocalDate first = chosen.month().atDay(1).minusWeeks(1);
        LocalDate last = chosen.month().atEndOfMonth();
        List<CheckFile> near = files.list(actor).stream()
                .filter(file ->
                        file.receipt().dates().stream().anyMatch(date -> !date.isBefore(first) && !date.isAfter(last)))
                .toList();
        long differing = compared.stream().filter(Reviews.Compared::differs).count();
        Pager pager = Pager.of(request, PAGE_SIZE, differing);
        request.render("trust/checks", new View(chosen, firms.list(actor), firm, compared, pager, near));
    }

    private void load(Request request) {
        CheckFile.Receipt receipt = CheckApi.load(files, request).receipt();
        Message note = Message.of("trust.loaded", receipt.name());
        request.flash(note);
        LocalDate last = Collections.max(receipt.dates());
        request.json(new Sent(
                Urls.with(PATH, "month", YearMonth.from(last)), request.page().t(note)));
    }

    private void remove(Request request) {
        files.remove(request.actor(), request.id());
        request.redirectBack();
    }

    private static ExportTable table(List<Reviews.Compared> rows, Page page) {
        return ExportTable.of(Message.of("trust.checks"), rows)
                .text("enrolment.participant", row -> row.check().participant().id())
                .date("reference.date", row -> row.check().obligation().date())
                .text(
                        "reference.contract",
                        row -> row.check().obligation().contract().orElseThrow().code())
                .number("overview.quantum", row -> row.check().obligation().quantum())
                .text("overview.source", row -> source(row))
                .percent("trust.by-reports", row -> row.check().ownShare())
                .percent("trust.by-measure", row -> row.check().share())
                .text("trust.agrees", row -> Message.of(row.check().agrees() ? "portal.yes" : "portal.no"))
                .text(
                        "trust.explanation",
                        row -> row.terms().stream().map(page::t).collect(Collectors.joining(" ")))
                .build();
    }
}
