package org.kvant.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)(\\|[^}]*)?}");
    private static final Pattern USE = Pattern.compile(
            "(?:Message\\.of|\\bt|\\.(?:column|text|number|money|percent|date))\\(\\s*\"([a-z]+\\.[\\w.-]+)\"\\s*[,)]");

    @Test
    void bothLanguagesHaveTheSameKeysAndArguments() throws IOException {
        Map<String, String> english = catalogue("en");
        Map<String, String> russian = catalogue("ru");
        assertThat(russian.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        english.forEach((key, pattern) ->
                assertThat(arguments(russian.get(key), 3)).as(key).isEqualTo(arguments(pattern, 2)));
    }

    @Test
    void everyKeyInTheSourceExists() throws IOException {
        Set<String> used = new TreeSet<>();
        for (String folder : List.of("src/main/java", "templates")) {
            for (Path file : files(folder)) {
                USE.matcher(Files.readString(file)).results().forEach(use -> used.add(use.group(1)));
            }
        }
        assertThat(used).isNotEmpty().isSubsetOf(catalogue("en").keySet());
    }

    @Test
    void argumentsAreWrittenInTheReadersForm() {
        Message date = Message.of("common.in-file", LocalDate.of(2026, 6, 2), new BigDecimal("-1234567.50"));
        assertThat(date.in(Language.EN)).isEqualTo("2 Jun 2026: −1,234,567.5");
        assertThat(date.in(Language.RU)).isEqualTo("02.06.2026: −1\u00a0234\u00a0567,5");
    }

    @Test
    void aUsersTextIsNotTakenForAPattern() {
        assertThat(Message.of("common.in-file", "{1} $1 \\", "x").in(Language.EN))
                .isEqualTo("{1} $1 \\: x");
    }

    @Test
    void aShareJustShortOfAThresholdDoesNotReadAsIt() {
        assertThat(Formats.of(Language.EN).percent(new BigDecimal("0.699999"), 1))
                .isEqualTo("69.9%");
    }

    private static Set<String> arguments(String pattern, int pluralForms) {
        return PLACEHOLDER
                .matcher(pattern)
                .results()
                .peek(match -> assertThat(
                                match.group(2) == null || match.group(2).split("\\|", -1).length == pluralForms + 1)
                        .as(pattern)
                        .isTrue())
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static Map<String, String> catalogue(String language) throws IOException {
        String suffix = "_" + language + ".properties";
        Map<String, String> patterns = new TreeMap<>();
        for (Path file : files("src/main/resources/messages")) {
            String name = file.getFileName().toString();
            if (name.endsWith(suffix)) {
                Properties properties = new Properties();
                try (Reader reader = Files.newBufferedReader(file)) {
                    properties.load(reader);
                }
                properties.forEach((key, pattern) -> patterns.put(name.replace(suffix, ".") + key, (String) pattern));
            }
        }
        return patterns;
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }
}
