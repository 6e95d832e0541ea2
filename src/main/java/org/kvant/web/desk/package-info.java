/** The market maker's pages: the month, compliance, one obligation, reward, projection, ranking and what-if. */
package org.kvant.web.desk;
