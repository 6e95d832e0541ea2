/** The exchange's feeds from file to money, in {@code evaluate} and in the portal. */
package org.kvant.feeds;
