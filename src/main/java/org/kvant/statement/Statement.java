package org.kvant.statement;

import com.fasterxml.jackson.annotation.JsonProperty;

public record Statement(@JsonProperty("cover") StatementSummary summary, Detail detail) {}
