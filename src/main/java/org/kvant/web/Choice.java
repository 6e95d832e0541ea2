package org.kvant.web;

/** An option of a select. */
public record Choice(String value, String label) {}
