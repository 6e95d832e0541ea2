package org.kvant.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.OutputStreamAppender;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogFormatTest {
    @Test
    void noTextCanForgeAnEntry() throws Exception {
        LoggerContext context = new LoggerContext();
        context.setMDCAdapter(new LogbackMDCAdapter());
        JoranConfigurator configurator = new JoranConfigurator();
        configurator.setContext(context);
        configurator.doConfigure(getClass().getResource("/logback.xml"));
        Logger log = context.getLogger(Logger.ROOT_LOGGER_NAME);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        ((OutputStreamAppender<?>) log.getAppender("console")).setOutputStream(written);

        String text = "файл\r\n2026-06-15 INFO forged\u2028\u001b[2J";
        log.warn("Read {}", text, new IllegalStateException(text));

        List<String> lines = written.toString(UTF_8).lines().toList();
        assertThat(lines.get(0)).endsWith("Z WARN  [-] ROOT Read файл  2026-06-15 INFO forged  [2J");
        assertThat(lines.subList(1, lines.size())).isNotEmpty().allMatch(line -> line.startsWith("    "));
        assertThat(written.toString(UTF_8)).doesNotContain("\u001b", "\u2028");
    }
}
