package org.kvant.store.access;

public record Firm(String id, String name) {}
