package org.kvant.web.programs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.service.access.Firms;
import org.kvant.service.programs.DaySheets;
import org.kvant.service.programs.PublishedPrograms;
import org.kvant.service.programs.Version;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Choice;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Page;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record ObligationPages(DaySheets sheets, PublishedPrograms published, Firms firms) implements Feature {
    /**
     * The page of a date.
     *
     * @param groups the sheet's lines, by participant or program
     */
    public record View(
            DaySheets.Sheet sheet,
            List<List<DaySheets.Line>> groups,
            List<Choice> programs,
            String program,
            List<Choice> firms,
            String firm,
            String participant) {
        /** One participant at a time, for together they run to hundreds of rows. The files hold them all. */
        public List<DaySheets.Line> shown() {
            return groups.stream()
                    .filter(lines -> participant.equals(lines.get(0).participant()))
                    .findFirst()
                    .orElseGet(() -> groups.isEmpty() ? List.of() : groups.get(0));
        }

        /** Then the program's name would not tell the line's participant from another. */
        public boolean sharesProgram(DaySheets.Line line) {
            String id = line.obligation().program().id();
            return groups.stream()
                            .filter(lines ->
                                    lines.get(0).obligation().program().id().equals(id))
                            .count()
                    > 1;
        }
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/obligations", Access.SIGNED_IN, this::page);
        routes.get(
                "/api/v1/obligations.json",
                Access.TOKEN,
                request -> request.json(ObligationFiles.json(sheet(request))));
        routes.get(
                "/api/v1/obligations.csv",
                Access.TOKEN,
                request -> request.context()
                        .contentType("text/csv; charset=utf-8")
                        .result(ObligationFiles.csv(sheet(request))));
    }

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.firm(60, "/obligations", Message.of("duties.title")));
    }

    private DaySheets.Sheet sheet(Request request) {
        LocalDate date = request.query("date").orNull(Param::asDate);
        String program = request.query("program").text();
        return program.isEmpty()
                ? sheets.ofParticipants(
                        request.actor(), date, request.query("firm").text())
                : sheets.ofProgram(date, program);
    }

    private void page(Request request) {
        DaySheets.Sheet sheet = sheet(request);
        String name = "obligations-" + sheet.date();
        if (request.query("export").text().equals("json")) {
            Export.attach(request, name + ".json", "application/json");
            request.json(ObligationFiles.json(sheet));
        } else if (Export.wanted(request)) {
            Export.send(request, name, ObligationFiles.table(sheet));
        } else {
            request.render(
                    "programs/obligations",
                    new View(
                            sheet,
                            List.copyOf(sheet.lines().stream()
                                    .collect(Collectors.groupingBy(
                                            line -> Objects.toString(line.participant(), ""),
                                            LinkedHashMap::new,
                                            Collectors.toList()))
                                    .values()),
                            programChoices(request),
                            request.query("program").text(),
                            firmChoices(request),
                            request.query("firm").text(),
                            request.query("participant").text()));
        }
    }

    private List<Choice> programChoices(Request request) {
        Page page = request.page();
        List<Choice> choices = new ArrayList<>();
        choices.add(new Choice("", page.t(request.actor().isAdmin() ? "duties.of-participants" : "duties.own")));
        published.list(request.actor()).stream()
                .filter(entry -> entry.current().validity() != Version.Validity.WITHDRAWN)
                .forEach(entry -> choices.add(
                        new Choice(entry.program().id(), page.t(entry.program().name()))));
        return choices;
    }

    private List<Choice> firmChoices(Request request) {
        if (!request.actor().isAdmin() || request.query("program").isPresent()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(new Choice("", request.page().t("duties.all-firms"))),
                        firms.list(request.actor()).stream().map(firm -> new Choice(firm.id(), firm.name())))
                .toList();
    }
}
