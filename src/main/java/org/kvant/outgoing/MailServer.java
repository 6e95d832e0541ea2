package org.kvant.outgoing;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The operator's SMTP server.
 *
 * @param url {@code smtp://} for none, {@code smtp+starttls://} or {@code smtps://} for TLS
 */
public record MailServer(
        URI url,
        String from,
        @Nullable String user,
        @Nullable String password) {
    public static final Map<String, Integer> USUAL_PORTS = Map.of("smtp", 25, "smtp+starttls", 587, "smtps", 465);
    private static final int LONGEST_ADDRESS = 254;
    private static final String TIMEOUT_MILLIS = "15000";

    /** One bare address, such as desk@example.com. */
    public static boolean isAddress(String text) {
        try {
            new InternetAddress(text, true).validate();
            return text.length() <= LONGEST_ADDRESS && text.matches("[\\w.+'=-]+@[\\w.-]+");
        } catch (AddressException e) {
            return false;
        }
    }

    /** As plain text. */
    public void send(String id, String to, String subject, String body) throws IOException {
        try {
            MimeMessage mail = new MimeMessage(Session.getInstance(properties())) {
                @Override
                protected void updateMessageID() throws MessagingException {
                    setHeader("Message-ID", "<" + id + from.substring(from.indexOf('@')) + ">");
                }
            };
            mail.setFrom(new InternetAddress(from, "Kvant"));
            mail.setRecipient(MimeMessage.RecipientType.TO, new InternetAddress(to, true));
            mail.setSubject(subject.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "), "UTF-8");
            mail.setHeader("Auto-Submitted", "auto-generated");
            mail.setText(body, "UTF-8");
            Transport.send(mail, user, password);
        } catch (MessagingException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return url.toString();
    }

    private Properties properties() {
        Properties properties = new Properties();
        BiConsumer<String, Object> set = (name, value) -> properties.setProperty("mail.smtp." + name, value.toString());
        set.accept("host", url.getHost());
        set.accept("port", url.getPort() < 0 ? USUAL_PORTS.getOrDefault(url.getScheme(), 0) : url.getPort());
        set.accept("localhost", from.substring(from.indexOf('@') + 1));
        set.accept("auth", user != null);
        set.accept("ssl.enable", url.getScheme().equals("smtps"));
        set.accept("starttls.enable", url.getScheme().equals("smtp+starttls"));
        set.accept("starttls.required", url.getScheme().equals("smtp+starttls"));
        set.accept("ssl.checkserveridentity", true);
        List.of("connectiontimeout", "timeout", "writetimeout").forEach(name -> set.accept(name, TIMEOUT_MILLIS));
        return properties;
    }
}
