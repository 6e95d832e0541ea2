package org.kvant.web.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.program.Component;
import org.kvant.reward.RewardLine;
import org.kvant.reward.Shortfall;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.RewardSheet;
import org.kvant.service.desk.Rewards;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record RewardPage(DeskRequests requests, Rewards rewards) implements Feature {
    /** The shortfalls are the chosen participant's. */
    public record View(RewardSheet sheet, List<Shortfall> shortfalls) {}

    private record Item(
            String participant,
            String instrument,
            Message what,
            BigDecimal amount,
            @Nullable Object note) {}

    private record Left(Shortfall shortfall, Shortfall.Part part) {}

    @Override
    public void declare(Routes routes) {
        routes.get(Tab.REWARD.path(), Access.SIGNED_IN, requests.to(Tab.REWARD, this::show));
        routes.get("/reward/line", Access.SIGNED_IN, requests.to(Tab.REWARD, this::explain));
    }

    private void show(Request request, Desk desk) {
        RewardSheet sheet = rewards.sheet(desk);
        if (!DeskView.exported(
                request, desk, "reward", () -> switch (request.query("table").text()) {
                    case "programs" -> programs(sheet);
                    case "left" -> left(rewards.shortfalls(desk));
                    default -> lines(sheet);
                })) {
            DeskView.render(request, "desk/reward", desk, new View(sheet, rewards.shortfalls(desk)));
        }
    }

    private void explain(Request request, Desk desk) {
        RewardLine line = rewards.explain(
                desk,
                request.query("instrument").required(),
                request.query("component").asEnum(Component.class));
        DeskView.render(request, request.isHtmx() ? "desk/explanation" : "desk/line", desk, line);
    }

    /** All the firm's lines and adjustments, so that they add up to its total. */
    private static ExportTable lines(RewardSheet sheet) {
        List<Item> items = new ArrayList<>();
        for (RewardSheet.Part part : sheet.parts()) {
            part.lines()
                    .forEach(line -> items.add(new Item(
                            part.participantLabel().id(),
                            line.instrument().isWhole() ? "" : line.instrument().code(),
                            line.component().label(),
                            line.amount(),
                            note(line))));
        }
        sheet.adjustments()
                .forEach(made -> items.add(new Item(
                        made.participant(),
                        made.instrument(),
                        Message.of("desk.adjustment"),
                        made.amount(),
                        made.reason())));
        return ExportTable.of(Tab.REWARD.label(), items)
                .text("desk.participant", item -> item.participant())
                .text("desk.instrument", item -> item.instrument())
                .text("desk.component", item -> item.what())
                .money("desk.amount", item -> item.amount())
                .text("desk.note", item -> item.note())
                .build();
    }

    private static @Nullable Message note(RewardSheet.Line line) {
        if (line.lost()) {
            return Message.of("desk.not-rendered");
        }
        if (!line.complete()) {
            return Message.of("desk.incomplete");
        }
        return line.pending().signum() > 0 ? Message.of("desk.pending", new Argument.Roubles(line.pending())) : null;
    }

    private static ExportTable programs(RewardSheet sheet) {
        ExportTable.Builder<RewardSheet.Part> table = ExportTable.of(Message.of("desk.by-program"), sheet.parts())
                .text("desk.program", part -> part.participantLabel().name())
                .text("desk.participant", part -> part.participantLabel().id());
        for (Component component : Component.values()) {
            table.column(component.label(), part -> Cell.money(part.sum(component)));
        }
        return table.money("desk.total", part -> part.total()).build();
    }

    private static ExportTable left(List<Shortfall> shortfalls) {
        List<Left> rows = shortfalls.stream()
                .flatMap(shortfall -> shortfall.parts().stream().map(part -> new Left(shortfall, part)))
                .toList();
        return ExportTable.of(Message.of("desk.left-on-table"), rows)
                .text("desk.instrument", row -> row.shortfall().instrument())
                .text("desk.cause", row -> row.part().cause())
                .money("desk.amount", row -> row.part().amount())
                .build();
    }
}
