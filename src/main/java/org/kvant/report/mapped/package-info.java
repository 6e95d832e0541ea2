/**
 * Reads a table through a {@link org.kvant.report.ColumnMapping}. Most known layouts are mappings too, so a firm's own
 * table is read by the same code, as fast and with the same checks.
 */
package org.kvant.report.mapped;
