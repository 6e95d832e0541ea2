package org.kvant.service.approval;

import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.store.Json;
import org.kvant.text.Message;

/**
 * Something that may need a second admin.
 *
 * @param subject what it is about; a later proposal on the same subject replaces the earlier
 * @param terms whatever must stay the same until the approval, beyond what the summary says
 * @param link the page on which it can be looked into
 */
public record Proposal(String subject, String terms, Message summary, String link) {
    String fingerprint() {
        return DigestUtils.sha256Hex(Json.write(List.of(terms, summary.toString())));
    }
}
