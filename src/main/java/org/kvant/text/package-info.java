/** Words for people, kept as data until the reader's language is known, and the refusal that carries them. */
package org.kvant.text;
