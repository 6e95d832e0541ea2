package org.kvant.statement;

public record Statement(Cover cover, Detail detail) {}
