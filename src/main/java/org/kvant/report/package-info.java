/**
 * Bytes to order events and trades. {@link org.kvant.report.ReportReader} parses a file once into a
 * {@link org.kvant.report.Tape}, and {@link org.kvant.report.TapeReports} plays a firm's tapes as one whole.
 */
package org.kvant.report;
