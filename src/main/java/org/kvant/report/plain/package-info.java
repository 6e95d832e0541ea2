/** Kvant's own order log and trade report, the formats to write when a firm exports for it. */
package org.kvant.report.plain;
