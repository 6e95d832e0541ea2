package org.kvant.statement;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.kvant.text.Language;

/** Lays {@code templates/statement} out on A4. The fonts come from the jar, and nothing else is ever loaded. */
final class StatementPdf {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);
    private static final int WARM_UP_ROWS = 1_000;
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    static {
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new BundledFonts());
    }

    private StatementPdf() {}

    static byte[] render(Statement statement, Language language) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(
                "statement/document.jte", Map.of("formats", new PdfFormats(language), "statement", statement), html);
        return layOut(html.toString());
    }

    /** Lays out a table and throws it away. */
    static void warmUp() {
        StringOutput style = new StringOutput();
        TEMPLATES.render("statement/style.jte", Map.of(), style);
        layOut("""
                <html><head>%s</head><body><div class="running-page"><span class="page-number"></span></div>
                <table class="ruled grid"><thead><tr><th>Акт</th><th>Statement</th></tr></thead><tbody>%s</tbody></table>
                </body></html>""".formatted(
                        style,
                        "<tr><td><b>Акт</b> 1 000,00</td><td class='strip'><span class='miss'>75</span> 80</td></tr>"
                                .repeat(WARM_UP_ROWS)));
    }

    private static byte[] layOut(String html) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.useExternalResourceAccessControl(
                (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        addFont(builder, "text", "DejaVuSansCondensed", 400);
        addFont(builder, "text", "DejaVuSansCondensed-Bold", 700);
        addFont(builder, "figures", BundledFonts.MONO, 400);
        builder.withProducer("Kvant");
        builder.useReplacementText("?");
        builder.withHtmlContent(NOT_IN_XML.matcher(html.strip()).replaceAll(" "), null);
        builder.toStream(pdf);
        Uncheck.run(() -> builder.run());
        return pdf.toByteArray();
    }

    private static void addFont(PdfRendererBuilder builder, String family, String file, int weight) {
        builder.useFont(() -> BundledFonts.open(file), family, weight, FontStyle.NORMAL, true);
    }
}
