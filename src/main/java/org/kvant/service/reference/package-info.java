/** The calendar, contracts and prices in an admin's hands: uploads, corrections, and what is still missing. */
package org.kvant.service.reference;
