/** Who may come in: firms, users, their sessions, tokens and one-time links. */
package org.kvant.store.access;
