package org.kvant.statement;

import java.util.Locale;
import org.kvant.export.Xlsx;
import org.kvant.text.Language;

public enum DocumentFormat {
    PDF,
    XLSX;

    /** Spares whoever asks for the first PDF the seconds that its libraries take to load. */
    public static void warmUp() {
        StatementPdf.warmUp();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String contentType() {
        return this == PDF ? "application/pdf" : Xlsx.CONTENT_TYPE;
    }

    public byte[] render(Statement statement, Language language) {
        return this == PDF
                ? StatementPdf.render(statement, language)
                : Xlsx.write(StatementSheets.of(statement), language);
    }
}
