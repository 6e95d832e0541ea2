/** The exchange's corrections of a month: adjustments, outages, and taking either back. */
package org.kvant.service.monthend.adjustment;
