package org.kvant.service.notice;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.kvant.market.MoscowTime;
import org.kvant.program.Participant;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.notice.NoticeStore;
import org.kvant.store.notice.Topic;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Argument;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** Finds firms' news in the audit log, which is written in the transaction of each deed, and so misses none. */
public record News(UploadStore uploads, Exchanges exchanges, Clock clock) {
    List<Condition> of(NoticeStore.Deed deed) {
        Message what = deed.what();
        // An answer is wrapped in its reason and its sum.
        String kind = what.arguments().stream().findFirst().orElse(null) instanceof Argument.Nested inner
                        && what.key().startsWith("dispute.")
                ? inner.message().key()
                : what.key();
        return switch (kind) {
            case "upload.rejected" -> refused(deed, uploads.get(Long.parseLong(text(what, 1))));
            case "today.stream-stopped" -> forFirm(deed, Topic.UPLOAD_REFUSED, what, "/today");
            case "dispute.audit-answer",
                    "dispute.audit-excuse",
                    "dispute.audit-adjustment",
                    "dispute.audit-rejection",
                    "dispute.audit-void" -> forFirm(deed, Topic.DISPUTE_ANSWERED, what, "/disputes");
            case "closing.audit-issued", "dispute.audit-corrected" ->
                forFirm(deed, Topic.STATEMENT_ISSUED, what, "/statements");
            case "drafts.audit-published", "programs.audit-withdrawn" -> changed(deed, text(what, 0));
            default -> List.of();
        };
    }

    private static List<Condition> refused(NoticeStore.Deed deed, Upload upload) {
        Message error = upload.error();
        return upload.fromExchange() || error == null
                ? List.of()
                : forFirm(
                        deed,
                        Topic.UPLOAD_REFUSED,
                        Message.of("notice.refused", upload.name(), error),
                        "/uploads/" + upload.id());
    }

    private List<Condition> changed(NoticeStore.Deed deed, String program) {
        LocalDate today = MoscowTime.today(clock);
        return exchanges.current().participants().stream()
                .filter(participant -> participant.program().equals(program)
                        && (participant.to() == null || !participant.to().isBefore(today)))
                .map(Participant::firm)
                .distinct()
                .map(firm -> new Condition(
                        Topic.PROGRAM_CHANGED, firm, "deed " + deed.id(), true, deed::what, "/programs/" + program))
                .toList();
    }

    private static List<Condition> forFirm(NoticeStore.Deed deed, Topic topic, Message text, String path) {
        return deed.firm() == null
                ? List.of()
                : List.of(new Condition(topic, deed.firm(), "deed " + deed.id(), true, () -> text, path));
    }

    private static String text(Message message, int argument) {
        return message.arguments().get(argument).in(Language.EN);
    }
}
