package org.kvant.text;

/** A value with the place it was read from, so that a later check can still name the line. */
public record Placed<T>(T value, Place place) {}
