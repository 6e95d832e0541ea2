package org.kvant.web.access;

import java.util.List;
import org.kvant.export.Cell;
import org.kvant.export.Table;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.store.access.Firm;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public final class FirmPages implements Feature {
    private final Core core;

    public record Row(Firm firm, List<String> accounts) {}

    public record ListView(List<Row> rows) {}

    FirmPages(Core core) {
        this.core = core;
    }

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(80, "/admin/firms", Message.of("firms.title")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/admin/firms", Access.ADMIN, this::list);
        routes.form("/admin/firms", Access.ADMIN, this::create, this::list);
    }

    private void list(Request request) {
        Actor actor = request.actor();
        List<Row> rows = core.database()
                .read(() -> core.firms().list(actor).stream()
                        .map(firm -> new Row(firm, core.firms().accounts(actor, firm.id())))
                        .toList());
        if (Export.wanted(request)) {
            Export.send(request, "firms", table(rows));
        } else {
            request.render("access/firms", new ListView(rows));
        }
    }

    private void create(Request request) {
        Firm firm = core.firms()
                .create(
                        request.actor(),
                        request.form("id").text(),
                        request.form("name").text());
        request.flash(Message.of("firms.created", firm.name()));
        request.redirectBack();
    }

    private static Table table(List<Row> rows) {
        return Table.of(Message.of("firms.title"), rows)
                .column(Message.of("firms.id"), row -> Cell.text(row.firm().id()))
                .column(Message.of("firms.name"), row -> Cell.text(row.firm().name()))
                .column(Message.of("firms.accounts"), row -> Cell.text(String.join(" ", row.accounts())))
                .build();
    }
}
