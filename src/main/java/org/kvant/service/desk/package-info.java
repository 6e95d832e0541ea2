/**
 * What a market maker sees of a month. {@link org.kvant.service.desk.Desks} checks who asks and opens one firm's desk;
 * the other services turn a desk into the records that pages show, none of which names a rival.
 */
package org.kvant.service.desk;
