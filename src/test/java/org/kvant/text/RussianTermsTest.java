package org.kvant.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One Russian term for each thing: see the glossary in docs/architecture.md. */
class RussianTermsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "поддержание котировок; присутстви|котировани",
                "минимум; \\bнорм(а|ы|е|у|ой)\\b|=нужно$|\\bнужно \\{|требуемое время",
                "балл; \\bоцен(к|ок)",
                "премия; \\bприз(а|у|е|ы|ов|ом|ами|ах|ов(ой|ого|ые|ых))?\\b",
                "лимит спреда; предел\\w* спреда?\\b|спрэд",
                "задача; \\bзадани[еяюий]",
                "повышенная волатильность; высок\\w+ волатильност",
                "промежуточный клиринг; дневн\\w+ клиринг"
            })
    void noTextUsesASynonymOf(String term, String synonyms) throws IOException {
        Pattern pattern = Pattern.compile(synonyms, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
        List<String> found = new ArrayList<>();
        for (String folder : List.of("src/main/resources/messages", "programs")) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.readAllLines(file).stream()
                            .filter(pattern.asPredicate())
                            .forEach(line -> found.add(file.getFileName() + ": " + line));
                }
            }
        }
        assertThat(found).as("say «%s»", term).isEmpty();
    }
}
