/** Sending files from the browser, their receipts, and the page that maps a table of an unknown layout. */
package org.kvant.web.upload;
