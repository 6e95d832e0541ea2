package org.kvant.store;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** A large record in a BLOB column, as zstd-compressed JSON. The text can be megabytes, and is never held whole. */
public final class Packed {
    private Packed() {}

    public static byte[] write(Object value) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream json = new ZstdOutputStreamNoFinalizer(packed, RecyclingBufferPool.INSTANCE)) {
            Json.write(value, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public static <T> T read(byte[] packed, Class<T> type) {
        try (InputStream json =
                new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(packed), RecyclingBufferPool.INSTANCE)) {
            return Json.read(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
