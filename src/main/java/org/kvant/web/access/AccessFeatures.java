package org.kvant.web.access;

import java.util.List;
import org.kvant.service.Core;
import org.kvant.service.access.CredentialChecks;
import org.kvant.web.Feature;
import org.kvant.web.audit.AuditPages;

/** The features that every portal has, whatever it calculates. */
public final class AccessFeatures {
    private AccessFeatures() {}

    public static List<Feature> of(Core core, List<DemoLogin> demoLogins) {
        UserPages users = new UserPages(core);
        // One count of wrong guesses for every page that asks for a password or a code.
        CredentialChecks proofs = new CredentialChecks(core);
        return List.of(
                new HomePages(),
                new SignInPages(core, proofs, demoLogins),
                new WelcomePages(core),
                new AccountPages(core, proofs),
                new TokenPages(core),
                new FirmPages(core, users),
                users,
                new AuditPages(core),
                new Probes(core));
    }
}
