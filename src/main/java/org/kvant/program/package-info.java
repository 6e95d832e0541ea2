/** A market-making program as data: its model, its YAML form, its dated versions and who is enrolled in it. */
package org.kvant.program;
