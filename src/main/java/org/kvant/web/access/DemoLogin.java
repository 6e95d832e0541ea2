package org.kvant.web.access;

import org.kvant.text.Message;

/** A login that the sign-in page offers to anyone. Only the demo has these. */
public record DemoLogin(String login, String password, Message description) {}
