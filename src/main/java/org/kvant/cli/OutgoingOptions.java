package org.kvant.cli;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.iss.IssServer;
import org.kvant.outgoing.MailServer;
import org.kvant.outgoing.Networks;
import org.kvant.service.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The connections that a portal may open. With none of these set, it opens only the webhooks of its users. */
final class OutgoingOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--smtp-url",
            paramLabel = "URL",
            defaultValue = "${env:KVANT_SMTP_URL}",
            description =
                    "The mail server: smtps://HOST, smtp+starttls://HOST or smtp://HOST, with a port if it is unusual.")
    private @Nullable URI smtp;

    @Option(
            names = "--smtp-user",
            paramLabel = "NAME",
            defaultValue = "${env:KVANT_SMTP_USER}",
            description = "Its user, whose password is taken from KVANT_SMTP_PASSWORD.")
    private @Nullable String user;

    @Option(
            names = "--mail-from",
            paramLabel = "ADDRESS",
            defaultValue = "${env:KVANT_MAIL_FROM}",
            description = "The sender of the portal's mail.")
    private @Nullable String from;

    @Option(
            names = "--webhook-networks",
            paramLabel = "CIDR",
            split = ",",
            defaultValue = "${env:KVANT_WEBHOOK_NETWORKS}",
            description = "Where webhooks may go besides the public internet (default: nowhere).")
    private @Nullable List<String> networks;

    @Option(
            names = "--iss-url",
            paramLabel = "URL",
            defaultValue = "${env:KVANT_ISS_URL}",
            description =
                    "Fetch reference data from the exchange's ISS, such as https://iss.moex.com/iss (default: off). "
                            + "A token is taken from KVANT_ISS_TOKEN.")
    private @Nullable URI iss;

    Settings.Outgoing outgoing() {
        try {
            return new Settings.Outgoing(
                    mail(),
                    networks == null
                            ? List.of()
                            : networks.stream().map(Networks::parse).toList(),
                    iss());
        } catch (IllegalArgumentException e) {
            throw new CommandLine.ParameterException(spec.commandLine(), e.getMessage());
        }
    }

    private @Nullable IssServer iss() {
        String token = Objects.toString(System.getenv("KVANT_ISS_TOKEN"), "").strip();
        return iss == null || iss.toString().isEmpty() ? null : new IssServer(iss, token.isEmpty() ? null : token);
    }

    private @Nullable MailServer mail() {
        if (smtp == null) {
            return null;
        }
        if (!MailServer.USUAL_PORTS.containsKey(Objects.toString(smtp.getScheme(), ""))
                || smtp.getHost() == null
                || smtp.getUserInfo() != null) {
            throw new IllegalArgumentException(
                    "--smtp-url must be like smtps://mail.example, with no user or password in it");
        }
        if (from == null || !MailServer.isAddress(from)) {
            throw new IllegalArgumentException(
                    "--smtp-url needs --mail-from, an address such as kvant@exchange.example");
        }
        return new MailServer(smtp, from, user, System.getenv("KVANT_SMTP_PASSWORD"));
    }
}
