package org.kvant.web;

import java.util.List;
import org.kvant.export.CsvExport;
import org.kvant.export.ExportTable;
import org.kvant.export.Xlsx;
import org.kvant.text.Language;

/**
 * A page's table is exported from the page's own URL with {@code ?export=csv} or {@code xlsx}, and so under the same
 * access rule and filters. The links are {@code ui/exports.jte}.
 */
public final class Export {
    private enum Format {
        CSV,
        XLSX
    }

    private Export() {}

    public static boolean wanted(Request request) {
        return request.query("export").isPresent();
    }

    /** For a page with several tables. */
    public static boolean wanted(Request request, String table) {
        return wanted(request) && request.query("table").text().equals(table);
    }

    /** The file is called {@code name}, with the extension of the format asked for. */
    public static void send(Request request, String name, ExportTable table) {
        Language language = request.visitor().language();
        switch (request.query("export").asEnum(Format.class)) {
            case CSV -> download(request, name + ".csv", "text/csv; charset=utf-8", CsvExport.write(table, language));
            case XLSX -> download(request, name + ".xlsx", Xlsx.CONTENT_TYPE, Xlsx.write(List.of(table), language));
        }
    }

    public static void download(Request request, String fileName, String contentType, byte[] content) {
        attach(request, fileName, contentType);
        request.context().result(content);
    }

    /** Sets the headers of a download. The name may be any user's text. */
    public static void attach(Request request, String fileName, String contentType) {
        String name = fileName.replaceAll("[\\p{C}/\\\\\"*]", "_");
        request.context()
                .contentType(contentType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                                .formatted(name.replaceAll("[^A-Za-z0-9._-]", "_"), Urls.encode(name)));
    }
}
