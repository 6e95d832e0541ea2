package org.kvant.input;

import java.nio.file.Path;

/**
 * How to open a file.
 *
 * @param scratch a folder for temporary files, with room for a copy of the file
 */
public record ReadOptions(ReadLimits limits, Path scratch) {}
