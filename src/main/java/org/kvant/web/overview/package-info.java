/** The admin's home page and its neighbours: rankings, background jobs, and the differences that firms see too. */
package org.kvant.web.overview;
