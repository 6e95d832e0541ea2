package org.kvant.web.access;

import java.util.List;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.access.Firms;
import org.kvant.service.access.Users;
import org.kvant.store.Database;
import org.kvant.store.access.Firm;
import org.kvant.store.access.User;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

public record FirmPages(Database database, Firms firms, Users users, UserPages userPages) implements Feature {
    public record Row(Firm firm, List<String> accounts) {}

    public record ListView(List<Row> rows) {}

    public record FirmView(Firm firm, List<String> accounts, List<User> users) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(80, "/admin/firms", Message.of("firms.title")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/admin/firms", Access.ADMIN, this::list);
        routes.form("/admin/firms", Access.ADMIN, this::create, this::list);
        routes.get("/admin/firms/{id}", Access.ADMIN, this::show);
        routes.form("/admin/firms/{id}/name", Access.ADMIN, this::rename, this::show);
        routes.form("/admin/firms/{id}/accounts", Access.ADMIN, this::addAccounts, this::show);
        routes.form("/admin/firms/{id}/accounts/remove", Access.ADMIN, this::removeAccount, this::show);
        routes.form("/admin/firms/{id}/users", Access.ADMIN, this::invite, this::show);
    }

    private void list(Request request) {
        Actor actor = request.actor();
        List<Row> rows = database.read(() -> firms.list(actor).stream()
                .map(firm -> new Row(firm, firms.accounts(actor, firm.id())))
                .filter(row -> request.page()
                        .search()
                        .matches(row.firm().id(), row.firm().name(), row.accounts()))
                .toList());
        if (Export.wanted(request)) {
            Export.send(request, "firms", table(rows));
        } else {
            request.render("access/firms", new ListView(rows));
        }
    }

    private void create(Request request) {
        Firm firm = firms.create(
                request.actor(), request.form("id").text(), request.form("name").text());
        request.done(Message.of("firms.created", firm.name()), url(firm.id()));
    }

    private void show(Request request) {
        Actor actor = request.actor();
        Firm firm = firm(request);
        List<String> accounts = firms.accounts(actor, firm.id());
        List<User> staff = users.list(actor).stream()
                .filter(user -> firm.id().equals(user.firm()))
                .toList();
        if (Export.wanted(request, "users")) {
            Export.send(request, "users-" + firm.id(), UserPages.table(staff));
        } else if (Export.wanted(request)) {
            Export.send(request, "accounts-" + firm.id(), accountTable(accounts));
        } else {
            request.render("access/firm", new FirmView(firm, accounts, staff));
        }
    }

    private void rename(Request request) {
        firms.rename(request.actor(), firm(request).id(), request.form("name").text());
        saved(request);
    }

    private void invite(Request request) {
        userPages.invite(request, firm(request).id());
    }

    private void addAccounts(Request request) {
        Param accounts = request.form("accounts");
        if (accounts.words().isEmpty()) {
            throw new FieldRefusal("accounts", Message.of("portal.required"));
        }
        firms.addAccounts(request.actor(), firm(request).id(), accounts.words());
        saved(request);
    }

    private void removeAccount(Request request) {
        firms.removeAccount(
                request.actor(), firm(request).id(), request.query("account").text());
        saved(request);
    }

    private void saved(Request request) {
        request.done(Message.of("portal.saved"), url(firm(request).id()));
    }

    private Firm firm(Request request) {
        return firms.get(request.actor(), request.path("id").raw());
    }

    public static String url(String firm) {
        return "/admin/firms/" + Urls.encode(firm);
    }

    private static ExportTable table(List<Row> rows) {
        return ExportTable.of(Message.of("firms.title"), rows)
                .text("firms.id", row -> row.firm().id())
                .text("firms.name", row -> row.firm().name())
                .text("firms.accounts", row -> String.join(" ", row.accounts()))
                .build();
    }

    private static ExportTable accountTable(List<String> accounts) {
        return ExportTable.of(Message.of("firms.accounts"), accounts)
                .column("firms.account", Cell::text)
                .build();
    }
}
