package org.kvant.service.monthend.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.store.monthend.StatementStore;
import org.kvant.store.upload.FileStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Message;

/** Compares what is stored with the hashes taken when it was stored. */
public record StoredBytes(UploadStore uploadStore, FileStore files, StatementStore statements) {
    Finding uploads() {
        Map<String, Upload> byHash = new TreeMap<>();
        uploadStore.page(null, 0, Integer.MAX_VALUE).forEach(upload -> byHash.put(upload.sha256(), upload));
        return new Finding(
                Message.of("verify.files", byHash.size()),
                byHash.values().stream()
                        .flatMap(upload -> fault(upload).stream())
                        .toList());
    }

    Finding documents() {

        List<StatementStore.Kept> kept = statements.documents();
        return new Finding(
                Message.of("verify.documents", kept.size()),
                kept.stream()
                        .filter(document -> !statements.intact(document))
                        .map(document -> Message.of(
                                "verify.document-changed",
                                document.number(),
                                document.format(),
                                document.language().code()))
                        .toList());
    }

    private Optional<Message> fault(Upload upload) {
        Message file = Message.of("verify.file", Long.toString(upload.id()), upload.name(), upload.sha256());
        MessageDigest digest = DigestUtils.getSha256Digest();
        try (InputStream bytes = new DigestInputStream(files.open(upload.sha256()), digest)) {
            bytes.transferTo(OutputStream.nullOutputStream());
        } catch (IOException | UncheckedIOException e) {
            return Optional.of(Message.of("verify.file-unreadable", file, Objects.requireNonNullElse(e.getCause(), e)));
        }
        String found = HexFormat.of().formatHex(digest.digest());
        return found.equals(upload.sha256())
                ? Optional.empty()
                : Optional.of(Message.of("verify.file-changed", file, found));
    }
}
