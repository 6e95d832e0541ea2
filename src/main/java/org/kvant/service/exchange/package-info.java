/** Keeps the exchange's data in memory for all other services, and sees to it that results follow each change. */
package org.kvant.service.exchange;
