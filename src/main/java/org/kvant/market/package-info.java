/** Reference data, the same for every firm: the calendar, contracts and prices, and the units they are held in. */
package org.kvant.market;
