package org.kvant.report.mapped;

import org.kvant.report.ColumnMapping;
import org.kvant.report.tape.Format;

public record KnownLayout(Format format, ColumnMapping mapping) {}
