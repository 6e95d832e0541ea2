package org.kvant.program.edit;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kvant.program.ProgramVersion;
import org.kvant.program.yaml.ProgramYaml;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Edits of a program file as a whole. */
public final class ProgramText {
    /** What a draft is called in the place of a fault. */
    static final String FILE = "YAML";

    private static final String DATE = "effective_from";

    private ProgramText() {}

    /** Refuses a text with a fault, or of another program. */
    public static ProgramVersion read(String yaml, String id) {
        ProgramVersion version = ProgramYaml.readVersion(FILE, yaml, 1);
        if (!version.program().id().equals(id)) {
            throw YamlPosition.root(yaml).at("id").fault(Message.of("program.other-id", id));
        }
        return version;
    }

    /** A copy to start another program from. */
    public static String renamed(String yaml, String id, Bilingual name) {
        String changed = Splices.set(YamlPosition.root(yaml).at("id"), YamlNotation.scalar(id));
        return Splices.set(
                YamlPosition.root(changed).at("name"),
                "{ru: %s, en: %s}".formatted(YamlNotation.scalar(name.ru()), YamlNotation.scalar(name.en())));
    }

    /** A valid text with this {@code effective_from}, or with none. */
    public static String dated(String yaml, @Nullable LocalDate date) {
        YamlPosition old = YamlPosition.root(yaml).at(DATE);
        String undated = old.exists() ? Splices.remove(old) : yaml;
        return date == null
                ? undated
                : Splices.insertBefore(YamlPosition.root(undated).at("name"), DATE + ": " + date);
    }

    /** Refuses a text that cannot be spliced safely. */
    static YamlPosition editable(String yaml) {
        YamlPosition root = YamlPosition.root(yaml);
        if (root.hasAnchor()) {
            throw new Refusal(Message.of("program.anchors"));
        }
        return root;
    }
}
