/** The derivatives market's tables of orders and trades: the daily reports, and dumps of Plaza II. */
package org.kvant.report.forts;
