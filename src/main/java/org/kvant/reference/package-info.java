/** Reads the calendar, contracts, prices and participants: from a workspace's tables, from ISS, and from f07 and o07. */
package org.kvant.reference;
