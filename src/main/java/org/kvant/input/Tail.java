package org.kvant.input;

/** The reader of a text whose start has been read, and which may go on. */
public interface Tail {
    /** Of a text whose rows are all left out. */
    Tail IGNORED = new Tail() {
        @Override
        public void read(Lines more) {}

        @Override
        public void end() {}
    };

    /** Takes whole rows. */
    void read(Lines more);

    /** Checks what only the whole text can show. */
    void end();
}
