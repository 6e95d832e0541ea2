package org.kvant.web.monthend;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.service.approval.ApprovalNeeded;
import org.kvant.service.monthend.closing.Blocked;
import org.kvant.service.monthend.closing.Closing;
import org.kvant.store.approval.HeldForm;
import org.kvant.text.Language;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record ClosingApi(Closing closing) implements Feature {
    /** With no VAT stated, the total is what is payable. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Issued(
            String firm,
            String number,
            BigDecimal total,
            @Nullable BigDecimal vat,
            @Nullable BigDecimal payable) {}

    record Done(YearMonth month, String status, Instant closedAt, List<Issued> statements, List<String> warnings) {}

    record Refused(String error, List<String> reasons) {}

    @Override
    public void declare(Routes routes) {
        routes.post("/api/v1/months/{month}/close", Access.ADMIN_TOKEN, this::close);
    }

    private void close(Request request) {
        YearMonth month = request.path("month").asMonth();
        Language language = request.visitor().language();
        try {
            Closing.Closed closed = closing.close(request.actor(), month);
            request.json(new Done(
                    month,
                    "closed",
                    closed.close().closedAt(),
                    closed.statements().stream()
                            .map(summary -> new Issued(
                                    summary.firm(),
                                    summary.finalNumber(),
                                    summary.total(),
                                    summary.vat(),
                                    summary.vat() == null ? null : summary.payable()))
                            .toList(),
                    closed.warnings().stream()
                            .map(warning -> warning.in(language))
                            .toList()));
        } catch (Blocked blocked) {

            request.context().status(409);
            request.json(new Refused(
                    blocked.message().in(language),
                    blocked.reasons().stream()
                            .map(reason -> reason.in(language))
                            .toList()));
        } catch (ApprovalNeeded needed) {
            String reason = needed.file(new HeldForm("/admin/months/" + month + "/close", List.of()))
                    .in(language);
            request.context().status(409);
            request.json(new Refused(reason, List.of(reason)));
        }
    }
}
