package org.kvant.program.yaml;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Admission;
import org.kvant.program.Instrument;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Reading;
import org.kvant.program.Row;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

public final class ProgramYaml {
    private static final List<String> KEYS = List.of(
            "id",
            "name",
            "effective_from",
            "kind",
            "instruments",
            "schedules",
            "defaults",
            "tables",
            "misses",
            "quorum",
            "payments",
            "admission",
            "readings");

    private ProgramYaml() {}

    public static Program read(String file, String yaml) {
        return readVersion(file, yaml, 1).program();
    }

    /** The version's date is the file's own {@code effective_from}, if it has one. */
    public static ProgramVersion readVersion(String file, String yaml, int number) {
        Fields root = Fields.of(new Value(file, file, compose(file, yaml)), KEYS);
        return new ProgramVersion(number, root.optional("effective_from", Value::date), yaml, program(root));
    }

    /** A file's text: UTF-8, or UTF-16 if a byte-order mark says so. */
    public static String decode(byte[] file) {
        boolean wide = file.length > 1 && (file[0] & 0xff) + (file[1] & 0xff) == 0xfe + 0xff;
        try {
            return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(file))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new Refusal(Message.of("program.not-utf8"));
        }
    }

    public static boolean isCode(String text) {
        return Value.CODE.matcher(text).matches();
    }

    /** The file's nodes, with their positions in the text. No Java object is built from a tag. */
    public static Node compose(String file, String yaml) {
        LoaderOptions options = new LoaderOptions();
        Node root;
        try {
            // Text pasted from a document has no-break spaces that nobody can see.
            ParserImpl parser =
                    new ParserImpl(new StreamReader(new StringReader(yaml.replace('\u00a0', ' '))), options);
            root = new Composer(parser, new UntypedResolver(), options).getSingleNode();
        } catch (MarkedYAMLException e) {
            long line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1L;
            throw new Refusal(Place.of(file, line), Message.of("program.not-yaml", e.getProblem()));
        } catch (YAMLException e) {
            throw new Refusal(Place.of(file), Message.of("program.not-yaml", Objects.toString(e.getMessage())));
        }
        if (root == null) {
            throw new Refusal(Place.of(file), Message.of("program.empty"));
        }
        return root;
    }

    private static Program program(Fields root) {
        String id = root.get("id").code();
        Map<String, Instrument> instruments = instruments(root);
        List<Row> rows = new TableReader(root, instruments).rows();
        RuleReader rules = new RuleReader(rows);
        for (Value listed : root.get("instruments").items()) {
            String code = instrumentFields(listed).get("code").code();
            if (rows.stream().noneMatch(row -> row.instrument().code().equals(code))) {
                throw listed.refusal(Message.of("program.instrument-without-row", code));
            }
        }
        return new Program(
                id,
                Fields.of(root.get("name"), "ru", "en").bilingual(),
                List.copyOf(instruments.values()),
                rows,
                root.optional("misses", rules::misses),
                root.optional("quorum", RuleReader::quorum),
                new PaymentReader(rows, rules).payments(root.get("payments")),
                root.or("admission", RuleReader::admission, Admission.OPEN),
                readings(root));
    }

    private static Map<String, Instrument> instruments(Fields root) {
        Instrument.Kind usualKind = root.optional("kind", value -> value.oneOf(Instrument.Kind.class));
        Map<String, Instrument> instruments = new LinkedHashMap<>();
        for (Value listed : root.get("instruments").items()) {
            Instrument instrument = instrument(instrumentFields(listed), usualKind);
            if (instruments.put(instrument.code(), instrument) != null) {
                throw listed.refusal(Message.of("program.twice", instrument.code()));
            }
        }
        return instruments;
    }

    private static Fields instrumentFields(Value listed) {
        return Fields.of(listed, "code", "ru", "en", "asset", "kind", "months", "strike_step");
    }

    private static Instrument instrument(Fields fields, Instrument.@Nullable Kind usualKind) {
        String code = fields.get("code").code();
        Instrument.Kind kind =
                usualKind == null || fields.has("kind") ? fields.get("kind").oneOf(Instrument.Kind.class) : usualKind;
        return new Instrument(
                code,
                fields.bilingual(),
                fields.or("asset", Value::code, code),
                kind,
                fields.list("months", month -> month.whole(1, 12)),
                kind == Instrument.Kind.OPTION ? fields.get("strike_step").positiveDecimal() : null);
    }

    private static List<Reading> readings(Fields root) {
        Set<String> ids = new HashSet<>();
        return root.list("readings", listed -> {
            Fields fields = Fields.of(listed, "id", "ru", "en");
            String id = fields.get("id").code();
            if (!ids.add(id)) {
                throw listed.refusal(Message.of("program.twice", id));
            }
            return new Reading(id, fields.bilingual());
        });
    }

    /** Each key says what type it takes, so YAML's own guessing by patterns would be wasted work. */
    private static final class UntypedResolver extends Resolver {
        @Override
        protected void addImplicitResolvers() {}
    }
}
