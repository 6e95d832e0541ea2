/** The client of the exchange's Informational and Statistical Server: its queries, paging and errors. */
package org.kvant.iss;
