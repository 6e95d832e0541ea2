/** How far the fetch from ISS has come, and what ISS last said. */
package org.kvant.store.iss;
