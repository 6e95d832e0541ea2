/** What the exchange keeps about enrolments beyond what the calculation needs: grounds of admission and applications. */
package org.kvant.store.enrolment;
