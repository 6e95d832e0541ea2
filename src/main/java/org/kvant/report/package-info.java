/** The formats of order logs and trade reports, a subpackage each. {@link org.kvant.report.ReportReader} parses a file of any of them into a tape. */
package org.kvant.report;
