/** The stock market's XML reports: SEM02 of orders, SEM03 of trades and EQM06 of clearing fees. */
package org.kvant.report.stock;
