/** The month across all firms, for the exchange: who has reported, what it costs, rankings, and where reports disagree. */
package org.kvant.service.overview;
