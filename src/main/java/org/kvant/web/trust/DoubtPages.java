package org.kvant.web.trust;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.overview.MonthChoice;
import org.kvant.service.trust.Reviews;
import org.kvant.service.trust.Rulings;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.kvant.trust.Doubt;
import org.kvant.trust.Review;
import org.kvant.trust.Ruling;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Flash;
import org.kvant.web.Page;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** A firm's own doubts, and the admin's rulings, whose forms are on the closing page. */
public record DoubtPages(Reviews reviews, Rulings rulings, MonthChoice choice) implements Feature {
    public static final String PATH = "/differences/doubts";

    /** There is no review of a month that the first release closed. */
    public record View(MonthChoice.Chosen chosen, @Nullable Review review) {}

    private record Line(Doubt doubt, @Nullable Ruling ruling) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.FIRM, this::show);
        routes.post("/admin/months/{month}/rulings", Access.ADMIN, request -> rule(request, this::decide));
        routes.post(
                "/admin/months/{month}/rulings/{id}/take-back", Access.ADMIN, request -> rule(request, this::takeBack));
    }

    /** The open doubts, then those with a ruling. */
    public static ExportTable table(Review review, Page page) {
        List<Line> lines = Stream.concat(
                        review.doubts().stream().map(doubt -> new Line(doubt, null)),
                        review.rulings().stream().map(ruling -> new Line(ruling.doubt(), ruling)))
                .toList();
        return ExportTable.of(Message.of("trust.doubts"), lines)
                .text("enrolment.participant", line -> line.doubt().participant())
                .text("trust.doubt", line -> line.doubt().kind().label())
                .text("trust.subject", line -> line.doubt().subject())
                .money("trust.worth", line -> line.doubt().worth())
                .money("trust.worth-to-firm", line -> line.doubt().own())
                .text(
                        "trust.decision",
                        line -> line.ruling() == null
                                ? Message.of("trust.undecided")
                                : line.ruling().verdict())
                .text(
                        "statement.reason",
                        line -> line.ruling() == null ? null : line.ruling().reason())
                .text(
                        "closing.findings",
                        line -> line.doubt().findings().stream().map(page::t).collect(Collectors.joining("; ")))
                .build();
    }

    public static ExportTable backings(Review review) {
        return ExportTable.of(Message.of("trust.whose-word"), review.backings())
                .text("closing.firm-id", backing -> backing.firm())
                .money("trust.recorded", backing -> backing.recorded().amount())
                .money("trust.confirmed", backing -> backing.confirmed().amount())
                .money("trust.unconfirmed", backing -> backing.unconfirmed().amount())
                .text(
                        "trust.to-rivals",
                        backing -> backing.rivals().entrySet().stream()
                                .map(rival ->
                                        rival.getKey() + " " + rival.getValue().toPlainString())
                                .collect(Collectors.joining("; ")))
                .build();
    }

    private void show(Request request) {
        Actor actor = request.actor();
        MonthChoice.Chosen chosen = choice.of(actor, request.query("month").orNull(Param::asMonth));
        Optional<Review> review = reviews.ofFirm(actor, chosen.month(), actor.ownFirm());
        if (Export.wanted(request)) {
            Export.send(request, "doubts-" + chosen.month(), table(review.orElseThrow(NotFound::new), request.page()));
        } else {
            request.render("trust/own", new View(chosen, review.orElse(null)));
        }
    }

    private void takeBack(Request request, YearMonth month) {
        rulings.takeBack(request.actor(), month, request.id());
    }

    private void decide(Request request, YearMonth month) {
        rulings.decide(
                request.actor(),
                month,
                new Rulings.Decision(
                        request.form("firm").text(),
                        request.form("key").text(),
                        request.form("setAside").isTrue(),
                        request.form("reason").raw()));
    }

    /** A refusal is mostly that the doubt has changed, so the page is shown afresh either way. */
    private static void rule(Request request, BiConsumer<Request, YearMonth> action) {
        YearMonth month = request.path("month").asMonth();
        try {
            action.accept(request, month);
            request.flash(Message.of("trust.recorded-ruling"));
        } catch (FieldRefusal refusal) {
            request.flash(new Flash(
                    Flash.Tone.BAD, Message.of("reference.named", Message.of("statement.reason"), refusal.reason())));
        } catch (Refusal refusal) {
            request.flash(new Flash(Flash.Tone.BAD, refusal.message()));
        }
        request.redirect("/admin/months/" + month);
    }
}
