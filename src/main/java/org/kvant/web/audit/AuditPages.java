package org.kvant.web.audit;

import java.util.List;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.access.Firm;
import org.kvant.store.audit.AuditEntry;
import org.kvant.store.audit.AuditQuery;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Pager;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record AuditPages(AuditLog audit, Firms firms) implements Feature {
    private static final int PAGE_ROWS = 50;
    private static final int MOST_EXPORTED = 50_000;

    public record View(AuditQuery query, List<AuditEntry> entries, Pager pager, List<Firm> firms) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(95, "/admin/audit", Message.of("audit.menu")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/admin/audit", Access.ADMIN, this::search);
    }

    private void search(Request request) {
        Actor actor = request.actor();
        AuditQuery query = new AuditQuery(
                request.query("q").words(),
                request.query("firm").orNull(Param::text),
                request.query("from").orNull(Param::asDate),
                request.query("to").orNull(Param::asDate));
        long total = audit.count(actor, query);
        if (!Export.wanted(request)) {
            Pager pager = Pager.of(request, PAGE_ROWS, total);
            List<AuditEntry> entries = audit.search(actor, query, pager.offset(), pager.size());
            request.render("audit/audit", new View(query, entries, pager, firms.list(actor)));
        } else if (total > MOST_EXPORTED) {
            throw new Refusal(Message.of("audit.too-many", total, MOST_EXPORTED));
        } else {
            Export.send(request, "audit", table(audit.search(actor, query, 0, MOST_EXPORTED)));
        }
    }

    private static ExportTable table(List<AuditEntry> entries) {
        return ExportTable.of(Message.of("audit.title"), entries)
                .column("audit.when", entry -> Cell.moment(entry.at()))
                .text("audit.who", entry -> entry.actor())
                .text("users.firm", entry -> entry.firm())
                .text("audit.what", entry -> entry.what())
                .build();
    }
}
