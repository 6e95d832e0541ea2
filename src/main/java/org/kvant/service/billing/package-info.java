/** Legal details and VAT, as an admin states them. */
package org.kvant.service.billing;
