package org.kvant.store;

import com.github.luben.zstd.Zstd;
import java.nio.charset.StandardCharsets;

/** A large record in a BLOB column, as zstd-compressed JSON. */
public final class Packed {
    private Packed() {}

    public static byte[] write(Object value) {
        return Zstd.compress(Json.write(value).getBytes(StandardCharsets.UTF_8));
    }

    public static <T> T read(byte[] packed, Class<T> type) {
        byte[] json = Zstd.decompress(packed, Math.toIntExact(Zstd.getFrameContentSize(packed)));
        return Json.read(new String(json, StandardCharsets.UTF_8), type);
    }
}
