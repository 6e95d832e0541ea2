/** The pages and API routes of a month's end: the close, statements and disputes. */
package org.kvant.web.monthend;
