/** Changes a program's YAML by splicing its text, so that comments and alignment survive, and lays it out as a form. */
package org.kvant.program.edit;
