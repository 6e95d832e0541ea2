package org.kvant.service;

/** There is no such object, or it is another firm's. */
public final class NotFound extends RuntimeException {}
