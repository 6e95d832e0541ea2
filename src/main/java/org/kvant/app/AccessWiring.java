package org.kvant.app;

import java.time.Clock;
import java.util.List;
import org.kvant.service.Settings;
import org.kvant.service.access.CredentialChecks;
import org.kvant.service.access.Firms;
import org.kvant.service.access.OwnAccount;
import org.kvant.service.access.PasswordLinks;
import org.kvant.service.access.SignIn;
import org.kvant.service.access.Tokens;
import org.kvant.service.access.UserAccess;
import org.kvant.service.access.UserSessions;
import org.kvant.service.access.Users;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.notice.Invitations;
import org.kvant.store.Database;
import org.kvant.store.access.SecondFactorStore;
import org.kvant.web.Feature;
import org.kvant.web.access.AccountPages;
import org.kvant.web.access.DemoLogin;
import org.kvant.web.access.FirmPages;
import org.kvant.web.access.HomePages;
import org.kvant.web.access.SignInPages;
import org.kvant.web.access.TokenPages;
import org.kvant.web.access.UserPages;
import org.kvant.web.access.WelcomePages;
import org.kvant.web.audit.AuditPages;

/** Firms, users, their ways to sign in, and the audit log. It needs nothing of the exchange. */
public record AccessWiring(
        AuditLog audit,
        Firms firms,
        Users users,
        UserSessions sessions,
        Tokens tokens,
        PasswordLinks links,
        UserAccess userAccess,
        Invitations invitations) {
    public static AccessWiring of(Stores stores, Settings settings, Clock clock) {
        Database database = stores.database();
        AuditLog audit = new AuditLog(stores.audit(), clock);
        Firms firms = new Firms(database, stores.firms(), stores.participants(), audit);
        Users users = new Users(database, stores.users(), firms, audit);
        UserSessions sessions = new UserSessions(stores.sessions(), clock, settings.web());
        Tokens tokens = new Tokens(database, clock, stores.tokens(), firms, audit);
        PasswordLinks links =
                new PasswordLinks(database, clock, stores.links(), stores.users(), users, sessions, audit);
        UserAccess userAccess = new UserAccess(database, users, stores.secondFactors(), links, sessions, tokens);
        return new AccessWiring(
                audit,
                firms,
                users,
                sessions,
                tokens,
                links,
                userAccess,
                new Invitations(
                        database,
                        stores.choices(),
                        stores.outbox(),
                        clock,
                        settings.outgoing().mail() != null));
    }

    List<Feature> features(Stores stores, Clock clock, List<DemoLogin> demoLogins) {
        Database database = stores.database();
        SecondFactorStore factors = stores.secondFactors();
        // One count of wrong guesses for every page that asks for a password or a code.
        CredentialChecks credentials = new CredentialChecks(database, clock, stores.users(), factors, audit);
        OwnAccount account = new OwnAccount(database, clock, credentials, stores.users(), factors, sessions, audit);
        UserPages userPages = new UserPages(users, userAccess, firms, invitations);
        return List.of(
                new HomePages(),
                new SignInPages(new SignIn(database, credentials, sessions, audit), demoLogins),
                new WelcomePages(links),
                new AccountPages(account, sessions),
                new TokenPages(tokens, firms),
                new FirmPages(database, firms, users, userPages),
                userPages,
                new AuditPages(audit, firms));
    }
}
