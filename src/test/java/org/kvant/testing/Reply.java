package org.kvant.testing;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public byte[] bytes() {
        return response.body();
    }

    public String body() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    /** Empty when absent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public String location() {
        return header("Location");
    }

    /** The first group of the first match in the body. */
    public String find(String regex) {
        Matcher matcher = Pattern.compile(regex).matcher(body());
        if (!matcher.find()) {
            throw new AssertionError("No " + regex + " in " + this);
        }
        return matcher.group(1);
    }

    /** The link, token or codes that this page shows once. */
    public String secret() {
        return find("<code id=\"secret-[^>]*>([^<]*)");
    }

    @Override
    public String toString() {
        return status() + " " + location() + "\n" + body();
    }
}
