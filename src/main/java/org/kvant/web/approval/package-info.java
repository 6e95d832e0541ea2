/** The requests that wait for a second admin, and the switch that requires one. */
package org.kvant.web.approval;
