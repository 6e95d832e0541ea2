/** The derivatives market's reports: fordlog, oordlog and Plaza II dumps of orders, f04 and o04 of trades. */
package org.kvant.report.forts;
