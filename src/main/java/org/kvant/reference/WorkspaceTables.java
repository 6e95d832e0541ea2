package org.kvant.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Lot;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.program.Participant;
import org.kvant.text.Message;

/** The rows of Kvant's own four tables. */
final class WorkspaceTables {
    private WorkspaceTables() {}

    static Consumer<Cells> calendar(Headings headings, Findings findings) {
        Column date = headings.required("date");
        Column session = headings.required("session");
        return cells -> findings.session(cells.date(date), oneOf(cells, session, Session.values()), cells.place());
    }

    static Consumer<Cells> contracts(Headings headings, Findings findings) {
        Column code = headings.required("contract");
        Column asset = headings.required("asset");
        Column kinds = headings.required("kind");
        Column expiry = headings.required("expiry");
        Column tick = headings.required("tick");
        Column strike = headings.optional("strike");
        Column underlying = headings.optional("underlying");
        Column shortCode = headings.optional("short_code");
        Column lot = headings.optional("lot");
        Column validFrom = headings.optional("valid_from");
        return cells -> {
            ContractKind kind = oneOf(cells, kinds, ContractKind.values());
            Contract contract = new Contract(
                    cells.code(code),
                    cells.code(asset),
                    kind,
                    kind.isOption() || cells.has(expiry) ? ContractCells.expiry(cells, expiry) : null,
                    ContractCells.tick(cells, tick),
                    kind.isOption() ? cells.decimal(strike) : null,
                    kind.isOption() ? cells.code(underlying) : null,
                    cells.has(shortCode) ? cells.code(shortCode) : null,
                    cells.has(lot)
                            ? List.of(new Lot(cells.dateOrNull(validFrom), ContractCells.lot(cells, lot)))
                            : List.of());
            findings.contracts.listed(contract, cells.place());
            findings.options.listed(contract);
        };
    }

    static Consumer<Cells> prices(Headings headings, Findings findings) {
        Column date = headings.required("date");
        Column contract = headings.required("contract");
        Column settlement = headings.required("settlement");
        Column intraday = headings.optional("intraday");
        return cells -> findings.prices.listed(
                new Price(
                        cells.date(date),
                        cells.code(contract),
                        ContractCells.price(cells, settlement),
                        ContractCells.price(cells, intraday)),
                cells.place());
    }

    static Consumer<Cells> participants(Headings headings, Findings findings) {
        Column id = headings.required("participant");
        Column firm = headings.required("firm");
        Column program = headings.required("program");
        Column accounts = headings.required("accounts");
        Column instruments = headings.required("instruments");
        Column quanta = headings.required("quanta");
        Column from = headings.required("from");
        Column to = headings.required("to");
        Column agreement = headings.optional("agreement_date");
        return cells -> {
            List<String> accountList = list(cells.text(accounts).toUpperCase(Locale.ROOT));
            if (accountList.isEmpty()) {
                throw cells.refusal(accounts, Message.of("report.empty-cell"));
            }
            LocalDate last = cells.dateOrNull(to);
            if (last != null && last.isBefore(cells.date(from))) {
                throw cells.refusal(to, Message.of("report.ends-before-start", last, cells.date(from)));
            }
            findings.participant(
                    new Participant(
                            cells.code(id),
                            cells.code(firm),
                            cells.code(program).toLowerCase(Locale.ROOT),
                            accountList,
                            list(cells.text(instruments)),
                            quanta(cells, quanta),
                            cells.date(from),
                            last,
                            cells.dateOrNull(agreement)),
                    cells.place());
        };
    }

    private static List<Integer> quanta(Cells cells, Column column) {
        List<Integer> quanta = new ArrayList<>();
        // A spreadsheet may show a lone 1 as 1,00.
        for (String quantum : list(cells.text(column).replaceFirst("[.,]0+$", ""))) {
            if (!quantum.matches("[1-9]\\d?")) {
                throw cells.refusal(column, Message.of("report.not-a-count", Cells.shown(quantum)));
            }
            quanta.add(Integer.valueOf(quantum));
        }
        return List.copyOf(quanta);
    }

    private static List<String> list(String text) {
        return Arrays.stream(text.split("[\\h\\s,;]+", -1))
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
    }

    private static <E extends Enum<E>> E oneOf(Cells cells, Column column, E[] choices) {
        String text = cells.code(column);
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(text)) {
                return choice;
            }
        }
        String names = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        throw cells.refusal(column, Message.of("report.not-one-of", text, names));
    }
}
