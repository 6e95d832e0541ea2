package org.kvant.service;

/** The actor's role does not allow this. For another firm's object throw {@link NotFound}, which tells nothing. */
public final class Forbidden extends RuntimeException {}
