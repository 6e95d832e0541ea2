package org.kvant.web.programs;

import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kvant.program.edit.ProgramText;
import org.kvant.service.programs.Impacts;
import org.kvant.service.programs.PublishedPrograms;
import org.kvant.service.programs.Publisher;
import org.kvant.service.programs.Readings;
import org.kvant.service.programs.Version;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Handler;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** One version of a program, by default the one in force. */
public record VersionPages(PublishedPrograms published, Publisher publisher, Impacts impacts, Readings readings)
        implements Feature {
    public enum Tab {
        CHANGES,
        TABLES,
        RULES,
        READINGS;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record View(
            PublishedPrograms.Details details,
            List<Tab> tabs,
            Tab tab,
            ImpactPages.Chooser impact,
            List<Readings.Standing> readings) {}

    @Override
    public void declare(Routes routes) {
        routes.get(
                "/programs/{id}",
                Access.SIGNED_IN,
                request -> show(
                        request,
                        published.current(request.actor(), request.path("id").text()),
                        Tab.TABLES));
        routes.get("/programs/{id}/versions/{number}", Access.SIGNED_IN, this::version);
        routes.get("/programs/{id}/versions/{number}/yaml", Access.SIGNED_IN, this::download);
        routes.form("/admin/programs/{id}/versions/{number}/withdraw", Access.ADMIN, this::withdraw, this::version);
        String reading = "/admin/programs/{id}/versions/{number}/readings";
        Handler again = request -> show(request, details(request), Tab.READINGS);
        routes.form(reading + "/adopt", Access.ADMIN, this::adopt, again);
        routes.form(reading + "/confirm", Access.ADMIN, this::confirm, again);
        routes.form(reading + "/reopen", Access.ADMIN, this::reopen, again);
    }

    private PublishedPrograms.Details details(Request request) {
        return published.version(
                request.actor(),
                request.path("id").text(),
                request.path("number").asInt());
    }

    private void version(Request request) {
        show(request, details(request), Tab.CHANGES);
    }

    private void show(Request request, PublishedPrograms.Details details, Tab usual) {
        Version version = details.version();
        String name = version.program() + "-v" + version.number();
        if (Export.wanted(request, "changes")) {
            Export.send(request, name + "-changes", ProgramExports.changes(details.changes()));
        } else if (Export.wanted(request)) {
            Export.send(request, name, ProgramExports.rows(details.program()));
        } else {
            List<Tab> tabs = Stream.of(Tab.values())
                    .filter(tab -> tab != Tab.CHANGES || details.previous() != null)
                    .filter(tab ->
                            tab != Tab.READINGS || !details.program().readings().isEmpty())
                    .toList();
            Tab asked =
                    request.query("tab").optional(tab -> tab.asEnum(Tab.class)).orElse(usual);
            Tab tab = tabs.contains(asked) ? asked : Tab.TABLES;
            List<YearMonth> months = tab == Tab.CHANGES || tab == Tab.READINGS
                    ? impacts.months(request.actor(), version.program())
                    : List.of();
            request.render(
                    "programs/version",
                    new View(
                            details,
                            tabs,
                            tab,
                            ImpactPages.Chooser.of(
                                    request,
                                    months,
                                    ProgramUrls.version(version) + (tab == Tab.READINGS ? "/price" : "/impact")),
                            readings.of(details.program())));
        }
    }

    /** With its date, so that the file serves {@code evaluate --programs} as it is. */
    private void download(Request request) {
        PublishedPrograms.Details details = details(request);
        Version version = details.version();
        sendYaml(
                request,
                version.program() + "-v" + version.number(),
                ProgramText.dated(details.yaml(), version.effectiveFrom()));
    }

    static void sendYaml(Request request, String name, String yaml) {
        Export.download(request, name + ".yaml", "application/yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    private void adopt(Request request) {
        Version version = details(request).version();
        long draft = readings.adopt(
                request.actor(),
                version.program(),
                version.number(),
                request.query("reading").required());
        request.done(Message.of("reading.drafted"), ProgramUrls.draft(draft) + "/review");
    }

    private void confirm(Request request) {
        Version version = details(request).version();
        readings.confirm(
                request.actor(),
                version.program(),
                version.number(),
                request.form("reading").required(),
                request.form("date").asDate(),
                request.form("source").text());
        request.done(Message.of("portal.saved"), ProgramUrls.version(version) + "?tab=readings");
    }

    private void reopen(Request request) {
        Version version = details(request).version();
        readings.reopen(
                request.actor(),
                version.program(),
                version.number(),
                request.query("reading").required());
        request.done(Message.of("portal.saved"), ProgramUrls.version(version) + "?tab=readings");
    }

    private void withdraw(Request request) {
        Version version = details(request).version();
        publisher.withdraw(request.actor(), version.program(), version.number());
        request.done(Message.of("programs.withdrawn", version.number()), ProgramUrls.version(version));
    }
}
