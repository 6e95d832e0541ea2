/** Resolves a program against the market into what must be quoted on a date, before any report is looked at. */
package org.kvant.obligation;
