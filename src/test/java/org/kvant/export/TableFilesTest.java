package org.kvant.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.text.Language;
import org.kvant.text.Message;

class TableFilesTest {
    private static final Message HEADING = Message.of("firms.name");
    private static final ExportTable KINDS = ExportTable.of(HEADING, List.of(1))
            .column(HEADING, any -> Cell.text(Message.of("portal.yes")))
            .column(HEADING, any -> Cell.number(new BigDecimal("-1500.250")))
            .column(HEADING, any -> Cell.money(new BigDecimal("1234567.5")))
            .column(HEADING, any -> Cell.money(null))
            .column(HEADING, any -> Cell.percent(new BigDecimal("0.69999999999")))
            .column(HEADING, any -> Cell.date(LocalDate.of(2026, 6, 2)))
            .column(HEADING, any -> Cell.moment(Instant.parse("2026-06-01T21:30:00Z")))
            .build();

    @Test
    void csvIsWrittenInTheReadersForm() {
        assertThat(csv(KINDS, Language.EN))
                .startsWith("\ufeffName,")
                .endsWith("Yes,-1500.25,1234567.50,,69.999999%,2026-06-02,2026-06-02 00:30:00\r\n");
        assertThat(csv(KINDS, Language.RU))
                .endsWith("Да;-1500,25;1234567,50;;69,999999%;2026-06-02;2026-06-02 00:30:00\r\n");
    }

    @Test
    void xlsxCellsKeepTheirTypes() throws IOException {
        Row row = sheet(KINDS).get(1);
        assertThat(row.getCellAsString(0)).contains("Yes");
        assertThat(row.getCellAsNumber(2)).contains(new BigDecimal("1234567.50"));
        assertThat(row.getCellAsNumber(3)).isEmpty();
        assertThat(row.getCellAsNumber(4)).contains(new BigDecimal("0.699999"));
        assertThat(row.getCellAsDate(5)).contains(LocalDate.of(2026, 6, 2).atStartOfDay());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+1+1",
                "-1+1",
                "@SUM(A1)",
                "\t=1+1",
                "  =1+1",
                "a;=1+1",
                "a,\"=1+1\"",
                "a\n=1+1",
                "<b>&\"'"
            })
    void noTextBecomesAFormula(String text) throws IOException {
        ExportTable table = ExportTable.of(HEADING, List.of(text))
                .column(HEADING, Cell::text)
                .build();
        for (Language language : Language.values()) {
            assertThat(csv(table, language).split("[,;\t\r\n]")).noneMatch(field -> field.matches("[\" ]*[=+@-].*"));
        }
        var cell = sheet(table).get(1).getCell(0);
        assertThat(cell.getType()).isEqualTo(CellType.STRING);
        assertThat(cell.getText()).isEqualTo(text);
    }

    @Test
    void anyTitleAndAnyCharacterMakeAReadableWorkbook() throws IOException {
        Message title = Message.of("portal.actor-user", "a/b:[c]*?<&\"" + "x".repeat(40));
        assertThat(sheet(ExportTable.of(title, List.of("a\u0001b"))
                                .column(HEADING, Cell::text)
                                .build())
                        .get(1)
                        .getCellText(0))
                .matches("a.*b");
    }

    private static String csv(ExportTable table, Language language) {
        return new String(CsvExport.write(table, language), UTF_8);
    }

    private static List<Row> sheet(ExportTable table) throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(Xlsx.write(List.of(table), Language.EN)))) {
            return workbook.getFirstSheet().read();
        }
    }
}
