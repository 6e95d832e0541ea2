package org.kvant.web.access;

import java.util.List;
import java.util.stream.Stream;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.access.Tokens;
import org.kvant.store.access.Firm;
import org.kvant.store.access.Token;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Choice;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Page;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record TokenPages(Tokens tokens, Firms firms) implements Feature {
    // No firm's id can be this.
    private static final String METRICS = "*metrics";

    public record View(List<Token> tokens, List<Token> expired, List<Firm> firms, String uploadUrl) {
        public List<Choice> rights(Page page) {
            return Stream.concat(
                            FirmChoices.orExchange(page, firms).stream(),
                            Stream.of(new Choice(METRICS, page.t("tokens.metrics-only"))))
                    .toList();
        }
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/tokens", Access.SIGNED_IN, this::list);
        routes.form("/tokens", Access.SIGNED_IN, this::create, this::list);
        routes.post("/tokens/{id}/revoke", Access.SIGNED_IN, this::revoke);
    }

    private void list(Request request) {
        List<Token> listed = tokens.list(request.actor());
        if (Export.wanted(request)) {
            Export.send(request, "tokens", table(listed));
        } else {
            request.render(
                    "access/tokens",
                    new View(
                            listed,
                            listed.stream().filter(tokens::hasExpired).toList(),
                            firms.list(request.actor()),
                            request.absolute("/api/v1/uploads")));
        }
    }

    private void create(Request request) {
        Actor actor = request.actor();
        String firm = actor.isAdmin() ? FirmChoices.picked(request) : actor.ownFirm();
        Integer days = request.form("days").orNull(Param::asInt);
        Tokens.Terms terms = METRICS.equals(firm) ? Tokens.Terms.metrics(days) : Tokens.Terms.api(firm, days);
        request.reveal(
                Message.of("tokens.keep"),
                tokens.create(actor, terms, request.form("name").text()));
        request.redirect("/tokens");
    }

    private void revoke(Request request) {
        Token token = tokens.revoke(request.actor(), request.id());
        request.done(Message.of("tokens.revoked", token.name()), "/tokens");
    }

    private static ExportTable table(List<Token> tokens) {
        return ExportTable.of(Message.of("tokens.title"), tokens)
                .number("tokens.number", token -> token.id())
                .text("tokens.name", token -> token.name())
                .text(
                        "users.firm",
                        token -> token.firm() == null
                                ? Message.of(token.metricsOnly() ? "tokens.metrics-only" : "users.exchange-admin")
                                : token.firm())
                .text("tokens.made-by", token -> token.madeBy())
                .column("tokens.made", token -> Cell.moment(token.createdAt()))
                .column("tokens.used", token -> Cell.moment(token.usedAt()))
                .column("tokens.expires", token -> Cell.moment(token.expiresAt()))
                .build();
    }
}
