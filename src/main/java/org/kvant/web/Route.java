package org.kvant.web;

/** A path has its parameters in braces: {@code /uploads/{id}}. */
public record Route(String method, String path, Access access, Handler handler) {}
