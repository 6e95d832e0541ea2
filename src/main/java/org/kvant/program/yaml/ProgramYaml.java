package org.kvant.program.yaml;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kvant.program.Admission;
import org.kvant.program.MissRule;
import org.kvant.program.Payment;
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

    private ProgramYaml() {}

    public static Program read(String file, String yaml) {
        return readVersion(file, yaml, 1).program();
    }

    /** The version's date is the file's own {@code effective_from}, if it has one. */
    public static ProgramVersion readVersion(String file, String yaml, int number) {
        Faults faults = new Faults(file);
        Value whole = new Value(faults, Message.of("program.the-file"), compose(file, yaml));
        Optional<ProgramVersion> version = faults.read(() -> {
            Fields root = Fields.of(whole, Grammar.PROGRAM);
            Program program = program(root, faults);
            return new ProgramVersion(number, root.optional("effective_from", Value::date), yaml, program);
        });
        if (faults.isEmpty()) {
            return version.orElseThrow();
        }
        // Only now, for a stored file may hold a wrong value that nothing reads, and must stay valid.
        Grammar.PROGRAM.check(whole);
        throw new ProgramFaults(faults.all());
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

    private static Program program(Fields root, Faults faults) {
        InstrumentReader instruments = new InstrumentReader(root, faults);
        List<Row> rows = new TableReader(root, instruments, faults).rows();
        RuleReader rules = new RuleReader(rows, instruments.codes(), !faults.partSkipped());
        if (rules.hasEveryRow()) {
            instruments.requireRows(rows);
        }
        MissRule misses =
                faults.read(() -> root.optional("misses", rules::misses)).orElse(null);
        List<Payment> payments = root.or("payments", new PaymentReader(rules)::payments, List.of());
        List<Reading> readings = readings(root);
        return new Program(
                root.get("id").code(),
                Fields.of(root.get("name"), Grammar.NAME).bilingual(),
                instruments.all(),
                rows,
                misses,
                root.optional("quorum", RuleReader::quorum),
                payments,
                root.or("prorate", Value::flag, false),
                root.or("admission", RuleReader::admission, Admission.OPEN),
                readings);
    }

    private static List<Reading> readings(Fields root) {
        Set<String> ids = new HashSet<>();
        return root.list("readings", listed -> {
            Fields fields = Fields.of(listed, Grammar.READING);
            String id = fields.get("id").code();
            if (!ids.add(id)) {
                listed.report(Message.of("program.twice", id));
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
