/** A made-up exchange: seeded prices, firms and order logs, which reach the portal the way real ones do. */
package org.kvant.demo;
