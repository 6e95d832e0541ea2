/** The QUIK terminal's tables of orders and trades, with headings or in the fixed form of "save to file". */
package org.kvant.report.quik;
