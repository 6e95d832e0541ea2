/** Reads any table through a {@link org.kvant.table.ColumnMapping}. Most known layouts are mappings too, so a firm's own table gets the same speed and checks. */
package org.kvant.table;
