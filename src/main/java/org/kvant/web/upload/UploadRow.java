package org.kvant.web.upload;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.service.upload.Uploads;
import org.kvant.store.upload.Upload;
import org.kvant.text.Message;

/** An upload as pages show it. */
public record UploadRow(Upload upload, Uploads.Processing processing) {
    public String url() {
        return "/uploads/" + upload.id();
    }

    /** Whether the page should keep asking. */
    public boolean changing() {
        return upload.status().isPending() || processing.withdrawing();
    }

    public Message status() {
        return Message.of(
                processing.withdrawing()
                        ? "upload.status.withdrawing"
                        : "upload.status." + upload.status().code());
    }

    public String tone() {
        if (changing()) {
            return "tag-info";
        }
        return upload.status() == Upload.Status.ACCEPTED
                ? "tag-good"
                : upload.status() == Upload.Status.REJECTED ? "tag-bad" : "";
    }

    public @Nullable Message dates() {
        List<LocalDate> dates = processing.dates();
        if (dates.isEmpty()) {
            return null;
        }
        return dates.size() == 1
                ? Message.of("upload.one-date", dates.get(0))
                : Message.of("upload.date-range", dates.get(0), dates.get(dates.size() - 1), dates.size());
    }

    public Message size() {
        long kilobytes = (upload.bytes() + 1023) / 1024;
        return kilobytes < 10_000
                ? Message.of("upload.kilobytes", kilobytes)
                : Message.of("upload.megabytes", kilobytes / 1024);
    }
}
