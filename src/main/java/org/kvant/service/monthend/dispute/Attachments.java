package org.kvant.service.monthend.dispute;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Settings;
import org.kvant.service.Texts;
import org.kvant.store.monthend.AttachmentStore;
import org.kvant.store.monthend.Dispute;
import org.kvant.text.Message;

/** The files of disputes. They are kept as sent and never opened. */
public record Attachments(AttachmentStore store) {
    public static final long MOST_MEGABYTES = 10;
    private static final long MONTHS_MEGABYTES = 200;
    private static final long MEGABYTE = Settings.KB * Settings.KB;
    private static final int LONGEST_NAME = 255;

    public record Sent(String name, long bytes, Supplier<InputStream> content) {}

    public record Opened(String name, InputStream content) {}

    /** To the dispute's last message. The month's allowance holds back only the firm. */
    void add(Dispute dispute, @Nullable Sent file) {
        if (file == null) {
            return;
        }
        if (file.bytes() == 0 || file.bytes() > MOST_MEGABYTES * MEGABYTE) {
            throw new FieldRefusal("file", Message.of("dispute.bad-file", MOST_MEGABYTES));
        }
        if (dispute.last().kind() == Dispute.Kind.CLAIM
                && store.bytes(dispute.month(), dispute.firm()) + file.bytes() > MONTHS_MEGABYTES * MEGABYTE) {
            throw new FieldRefusal("file", Message.of("dispute.too-many-files", MONTHS_MEGABYTES));
        }
        try (InputStream content = file.content().get()) {
            store.add(
                    new AttachmentStore.Attachment(
                            dispute.id(),
                            dispute.entries().size() - 1,
                            Texts.line("file", file.name(), LONGEST_NAME),
                            file.bytes()),
                    content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<AttachmentStore.Attachment> of(Dispute dispute, int entry) {
        return store.of(dispute.id()).stream()
                .filter(each -> each.entry() == entry)
                .findFirst();
    }

    Opened open(Dispute dispute, int entry) {
        AttachmentStore.Attachment found = of(dispute, entry).orElseThrow(NotFound::new);
        return new Opened(found.name(), new ByteArrayInputStream(store.content(found)));
    }
}
