package org.kvant.service;

/**
 * What an admin has agreed to.
 *
 * @param token that of the {@link Confirmation} which was read; empty if none was
 * @param despiteQuestions whether its questions were answered too
 */
public record Consent(String token, boolean despiteQuestions) {}
