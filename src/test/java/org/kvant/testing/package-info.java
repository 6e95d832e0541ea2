/** A real portal, an HTTP client and a real browser, for the tests of every feature. */
package org.kvant.testing;
