package org.kvant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.service.Settings;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

class PortalOptionsTest {
    private static final Path MANUAL = Path.of("docs/operations.md");

    @Test
    void flagsSetTheSettings() {
        Settings settings = settings(
                "--max-upload=2mb",
                "--max-line=4096",
                "--firm-quota=1TB",
                "--session-hours=3",
                "--iss-url=https://iss.example/iss",
                "--public-url=https://kvant.example",
                "--trusted-proxies=127.0.0.1,::1");
        assertThat(settings.limits().uploadBytes()).isEqualTo(2L << 20);
        assertThat(settings.limits().lineBytes()).isEqualTo(4096);
        assertThat(settings.firmQuotaBytes()).isEqualTo(1L << 40);
        assertThat(settings.web().sessionLife()).isEqualTo(Duration.ofHours(3));
        assertThat(settings.outgoing().iss()).hasToString("https://iss.example/iss");
        assertThat(settings.web().secure()).isTrue();
        assertThat(settings.web().trustedProxies()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--max-upload=0",
                "--max-upload=much",
                "--max-upload=999999999999TB",
                "--max-line=1GB",
                "--workers=-1",
                "--port=70000",
                "--public-url=kvant.example",
                "--public-url=https://kvant.example/path"
            })
    void aBadValueIsWrongUsage(String option) {
        assertThatThrownBy(() -> new CommandLine(new ServeCommand()).parseArgs("--data=x", option))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining(option.substring(0, option.indexOf('=')));
    }

    @Test
    void aTokenIsOfAFirmOrOfAnAdmin() {
        for (List<String> arguments :
                List.of(List.of("--data=x"), List.of("--data=x", "--admin", "--firm=a"), List.of("--admin"))) {
            assertThatThrownBy(() -> new CommandLine(new TokenCommand()).parseArgs(arguments.toArray(String[]::new)))
                    .isInstanceOf(ParameterException.class);
        }
    }

    @Test
    void theManualListsEverySettingWithItsVariableAndDefault() throws IOException {
        String manual = Files.readString(MANUAL);
        assertThat(new CommandLine(new ServeCommand()).getCommandSpec().options())
                .allSatisfy(option -> {
                    String variable = "KVANT_"
                            + option.longestName()
                                    .substring(2)
                                    .replace('-', '_')
                                    .toUpperCase(Locale.ROOT);
                    assertThat(((Field) option.userObject())
                                    .getAnnotation(CommandLine.Option.class)
                                    .defaultValue())
                            .startsWith("${env:" + variable);
                    assertThat(manual).contains("| `" + option.longestName() + "` | `" + variable + "` |");
                });
        String[] defaults = Pattern.compile("\\| `(--(?!host|port)[\\w-]+)` \\| `\\w+` \\| `(\\w+)` \\|")
                .matcher(manual)
                .results()
                .map(row -> row.group(1) + "=" + row.group(2))
                .toArray(String[]::new);
        assertThat(defaults).hasSize(12);
        assertThat(settings(defaults)).isEqualTo(settings()).isEqualTo(Settings.DEFAULT);
    }

    private static Settings settings(String... arguments) {
        return CommandLine.populateCommand(new PortalOptions(), arguments).settings();
    }
}
