package org.kvant.program.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.Program;
import org.kvant.program.diff.ProgramDiff;

/** Program files for tests to change. */
public final class ProgramTexts {
    private ProgramTexts() {}

    public static String shipped(String id) {
        return ProgramFiles.shipped().stream()
                .filter(version -> version.program().id().equals(id))
                .findFirst()
                .orElseThrow()
                .yaml();
    }

    /** Replaces the first occurrence, which must exist. */
    public static String replaced(String yaml, String old, String fresh) {
        assertThat(yaml).contains(old);
        return yaml.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(fresh));
    }

    public static Program read(String yaml) {
        return ProgramYaml.read("test.yaml", yaml);
    }

    /** The diff, as it reads in English. */
    public static List<String> diff(String before, String after) {
        return ProgramDiff.between(read(before), read(after)).stream()
                .map(change -> change.sentence().toString().replace('\u00a0', ' '))
                .toList();
    }
}
