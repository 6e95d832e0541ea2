package org.kvant.web.monthend;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.billing.Parties;
import org.kvant.service.monthend.statement.Statements;
import org.kvant.statement.DocumentFormat;
import org.kvant.statement.LegalDetails;
import org.kvant.statement.StatementSummary;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

public record StatementPages(Statements statements, Parties parties) implements Feature {
    public record View(
            List<Statements.Listed> rows, @Nullable LegalDetails details) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(
                MenuItem.firm(80, "/statements", Message.of("statement.menu")).covering("/disputes"));
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/statements", Access.FIRM, this::list);
        for (DocumentFormat format : DocumentFormat.values()) {
            String file = "{month}/statement." + format.extension();
            routes.get("/statements/" + file, Access.SIGNED_IN, request -> download(request, format));
            routes.get("/api/v1/months/" + file, Access.TOKEN, request -> download(request, format));
        }
    }

    /** In the reader's language, unless {@code lang} is added. */
    public static String url(YearMonth month, @Nullable String firm, @Nullable String number, DocumentFormat format) {
        return Urls.with(
                Urls.with("/statements/" + month + "/statement." + format.extension(), "firm", firm), "number", number);
    }

    private void list(Request request) {
        List<Statements.Listed> rows = statements.list(request.actor());
        if (Export.wanted(request)) {
            Export.send(
                    request,
                    "statements",
                    ExportTable.of(Message.of("statement.menu"), rows)
                            .text("statement.month", row -> row.month().toString())
                            .text("statement.state", row -> row.state())
                            .text("statement.number", row -> row.number())
                            .column(
                                    "statement.made",
                                    ofSummary(summary -> Cell.moment(summary.draft() ? null : summary.madeAt())))
                            .column("statement.calculated", ofSummary(summary -> Cell.money(summary.calculated())))
                            .column("statement.adjustments", ofSummary(summary -> Cell.money(summary.adjusted())))
                            .column("statement.total", ofSummary(summary -> Cell.money(summary.payable())))
                            .column("billing.vat", ofSummary(summary -> Cell.money(summary.vat())))
                            .text(
                                    "billing.payment-state",
                                    row -> row.settlement() == null
                                            ? null
                                            : row.settlement().state().label())
                            .build());
        } else {
            request.render(
                    "monthend/statements",
                    new View(
                            rows,
                            parties.details(request.actor(), request.actor().ownFirm())
                                    .orElse(null)));
        }
    }

    private void download(Request request, DocumentFormat format) {
        Statements.Document document = statements.document(
                request.actor(),
                new Statements.Order(
                        request.path("month").asMonth(),
                        request.query("firm").text(),
                        request.query("number").orNull(Param::text),
                        format,
                        request.visitor().language()));
        Export.attach(request, document.fileName(), format.contentType());
        request.context().result(document.content());
    }

    private static Function<Statements.Listed, Cell> ofSummary(Function<StatementSummary, Cell> cell) {
        return row -> Optional.ofNullable(row.summary()).map(cell).orElse(Cell.MISSING);
    }
}
