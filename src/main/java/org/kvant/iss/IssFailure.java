package org.kvant.iss;

import java.time.Duration;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A query that ISS did not answer as it should. */
public final class IssFailure extends Refusal {
    private final Kind kind;
    private final Duration pause;

    public enum Kind {
        /** No connection, or too many requests: other queries would fare no better. */
        OUT_OF_REACH,
        /** The server's own fault, which may pass. */
        SERVER_ERROR,
        /** This address, with this token or with none, does not offer the query. */
        NOT_SERVED,
        BAD_REPLY
    }

    IssFailure(String query, Kind kind, Message reason) {
        this(query, kind, reason, Duration.ZERO);
    }

    IssFailure(String query, Kind kind, Message reason, Duration pause) {
        // The parameters that only shape a reply would bury those that tell which one it was.
        super(Place.of(query.replaceAll("(iss|marketdata)\\.\\w+=[^&]*&?", "")), reason);
        this.kind = kind;
        this.pause = pause;
    }

    public Kind kind() {
        return kind;
    }

    /** For how long the server asked to be left alone. */
    public Duration pause() {
        return pause;
    }

    boolean isWorthRepeating() {
        return pause.isZero() && (kind == Kind.OUT_OF_REACH || kind == Kind.SERVER_ERROR);
    }
}
