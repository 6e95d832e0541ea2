/** Keeps the calendar, contracts, prices and volumes up to date from ISS. */
package org.kvant.service.iss;
