package org.kvant.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.testing.TestPortal;
import org.yaml.snakeyaml.Yaml;

class OpenApiTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonNode DESCRIPTION = JSON.valueToTree(
            new Yaml().load(PORTAL.anonymous().get("/static/openapi.yaml").body()));

    @Test
    void itDescribesExactlyTheRoutesForScripts() {
        List<String> described = new ArrayList<>();
        DESCRIPTION
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(
                                method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(PORTAL.application().portal().routes().stream()
                        .filter(route ->
                                route.access().byToken() || route.path().equals("/healthz"))
                        .map(route -> route.method() + " " + route.path())
                        .toList());
    }

    @Test
    void everyReferenceResolves() {
        assertThat(DESCRIPTION.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> DESCRIPTION.at(reference.substring(1)).isMissingNode());
    }

    @Test
    void anUploadHasTheFieldsDescribed() throws IOException {
        PORTAL.firm("alder");

        JsonNode upload = JSON.readTree(PORTAL.api("alder")
                .postBytes("/api/v1/uploads?name=x", new byte[1])
                .body());

        assertThat(upload.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(() ->
                        DESCRIPTION.at("/components/schemas/Upload/properties").fieldNames());
    }
}
