/** Turns a month's result into statements, and hands each firm its own. */
package org.kvant.service.monthend.statement;
