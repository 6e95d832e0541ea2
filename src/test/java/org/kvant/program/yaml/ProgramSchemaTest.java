package org.kvant.program.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.ProgramVersion;
import org.kvant.rules.Recipes;
import org.kvant.text.Message;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The published schema has the reader's keys, and takes and refuses the same values. */
class ProgramSchemaTest {
    private static final JsonSchemaFactory FACTORY = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
    private static final JsonNode SCHEMA = Uncheck.get(() ->
            new ObjectMapper().readTree(Path.of("static/program.schema.json").toFile()));
    private static final List<String> SAMPLES = List.of(
            ("0|1|-1|-2|2|10|11|12|13|31|32|99|100|366|367|1000|1001|0.5|-0.5|1.5|0%|0.4%|70%|100%|101%|4 ticks|1 tick|0 ticks"
                            + "|1000000 RUB|0 RUB|1.5 RUB|20 min|4 h|4 h 48 min|min|true|false|yes|2026-06-15|15.06.2026|2026-13-01|14:00|25:00|10:00-19:00|07:00:00-07:30:01|10-19"
                            + "|two words|future|option|share|monthly|weekly|all|trading|weekend|call|put|settlement|intraday|bid|mid|expiry|quantum|instrument|program|month|day"
                            + "|rebate|fixed|flat|pool|fund|prize")
                    .split("\\|"));

    @Test
    void theSchemaHasTheReadersKeysAndForms() {
        compare("file", Grammar.PROGRAM, SCHEMA);
    }

    @Test
    void everyShippedProgramAndRecipeIsValid() {
        assertThat(Stream.concat(
                        ProgramFiles.shipped().stream().map(ProgramVersion::yaml),
                        Recipes.IDS.stream().map(Recipes::text)))
                .allSatisfy(
                        yaml -> assertThat(schema(SCHEMA).validate(json(yaml))).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sum: 300000 | low: 300000",
                "kind: flat | kind: bonus",
                "1: 20% | first: 20%",
                "size: 20 | sise: 20"
            })
    void aSpoiltProgramIsInvalid(String old, String fresh) {
        assertThat(schema(SCHEMA).validate(json(ProgramTexts.replaced(Recipes.text("perpetuals"), old, fresh))))
                .isNotEmpty();
    }

    private static void compare(String path, Shape shape, JsonNode written) {
        JsonNode node = resolved(written);
        if (shape instanceof Shape.Mapping mapping) {
            assertThat(node.path("properties").fieldNames())
                    .toIterable()
                    .as(path)
                    .containsExactlyInAnyOrderElementsOf(mapping.keys().keySet());
            assertThat(node.path("required").valueStream().map(JsonNode::asText))
                    .as(path)
                    .containsExactlyInAnyOrderElementsOf(mapping.required());
            assertThat(node.path("additionalProperties").asBoolean(true))
                    .as(path)
                    .isFalse();
            mapping.keys()
                    .forEach((key, value) -> compare(
                            path + "." + key, value, node.path("properties").path(key)));
        } else if (shape instanceof Shape.ListOf list) {
            JsonNode array = node.path("anyOf").path(1);
            assertThat(array.path("minItems").asInt(-1)).as(path).isEqualTo(list.mayBeEmpty() ? 0 : 1);
            assertThat(array.path("items")).isEqualTo(node.path("anyOf").path(0));
            compare(path, list.item(), array.path("items"));
        } else if (shape instanceof Shape.Keyed keyed) {
            JsonSchema names = schema(node.path("propertyNames"));
            SAMPLES.forEach(sample -> assertThat(names.validate(JsonNodeFactory.instance.textNode(sample))
                            .isEmpty())
                    .as("a key %s of %s", sample, path)
                    .isEqualTo(reads(keyed.key(), sample)));
            compare(path, keyed.value(), node.path("additionalProperties"));
        } else if (shape instanceof Shape.ByKind payment) {
            assertThat(node.path("allOf")).hasSameSizeAs(payment.kinds().keySet());
            for (JsonNode branch : node.path("allOf")) {
                String kind = branch.at("/if/properties/kind/const").asText();
                compare(
                        kind,
                        payment.kinds().get(PaymentReader.Kind.valueOf(kind.toUpperCase(Locale.ROOT))),
                        branch.path("then"));
            }
        } else {
            JsonSchema scalar = schema(node);
            SAMPLES.forEach(sample -> assertThat(scalar.validate(json(sample)).isEmpty())
                    .as("%s: %s", path, sample)
                    .isEqualTo(reads(shape, sample)));
        }
    }

    private static boolean reads(Shape shape, String sample) {
        Faults faults = new Faults("sample");
        shape.check(new Value(faults, Message.of("program.the-file"), ProgramYaml.compose("sample", sample)));
        return faults.isEmpty();
    }

    /** Past references, and past the "none" that any key of a row may be. */
    private static JsonNode resolved(JsonNode node) {
        if (node.has("$ref")) {
            return resolved(SCHEMA.at(node.path("$ref").asText().substring(1)));
        }
        if (node.at("/anyOf/1/const").asText().equals("none")) {
            return resolved(node.at("/anyOf/0"));
        }
        return node.path("allOf").size() == 1 ? resolved(node.at("/allOf/0")) : node;
    }

    private static JsonSchema schema(JsonNode part) {
        ObjectNode whole = part.deepCopy();
        return FACTORY.getSchema(whole.<ObjectNode>set("definitions", SCHEMA.path("definitions")));
    }

    private static JsonNode json(String yaml) {
        return json(ProgramYaml.compose("test.yaml", yaml));
    }

    /** As an editor sees it, by YAML 1.2: only numbers and the two flags are not text. */
    private static JsonNode json(Node node) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (node instanceof MappingNode mapping) {
            ObjectNode object = nodes.objectNode();
            mapping.getValue()
                    .forEach(
                            pair -> object.set(((ScalarNode) pair.getKeyNode()).getValue(), json(pair.getValueNode())));
            return object;
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode array = nodes.arrayNode();
            sequence.getValue().forEach(item -> array.add(json(item)));
            return array;
        }
        ScalarNode scalar = (ScalarNode) node;
        return scalar.isPlain() && scalar.getValue().matches("true|false|-?\\d+(\\.\\d+)?")
                ? Uncheck.get(() -> new ObjectMapper().readTree(scalar.getValue()))
                : nodes.textNode(scalar.getValue());
    }
}
