package org.kvant.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.kvant.testing.TestPortal;
import org.kvant.testing.WorkedMonth;

/** Writes this release's fixture to the zip file named: a data folder, and what the portal answered from it. */
public final class ReleasedData {
    static final String MONTH = "/api/v1/months/2026-06/";
    static final List<String> ANSWERS =
            List.of("presence.csv", "rewards.csv", "ranking.csv", "statement.xlsx", "statement.pdf");

    private ReleasedData() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "released");
        try (TestPortal portal = new TestPortal()) {
            WorkedMonth.fill(portal);
            WorkedMonth.close(portal);
            for (String answer : ANSWERS) {
                Files.write(
                        folder.resolve(answer),
                        portal.api("alder").get(MONTH + answer + "?lang=ru").bytes());
            }
            Backup.write(portal.stores().folder(), folder.resolve("backup"));
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[0])));
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
                Files.copy(file, zip);
            }
        }
    }
}
