/** Reads a program file, refusing it with the line and the cause. The format is in docs/programs.md. */
package org.kvant.program.yaml;
