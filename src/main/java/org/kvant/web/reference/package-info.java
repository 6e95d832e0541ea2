/** The admin's pages of reference data: what is missing, uploads, the calendar, contracts, prices and volatility. */
package org.kvant.web.reference;
