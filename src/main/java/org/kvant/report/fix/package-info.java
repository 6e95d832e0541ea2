/** FIX 4.4 message logs, of which only the ExecutionReports matter. */
package org.kvant.report.fix;
