package org.kvant.app;

import org.kvant.store.DataFolder;
import org.kvant.store.Database;
import org.kvant.store.Revisions;
import org.kvant.store.access.FirmStore;
import org.kvant.store.access.LinkStore;
import org.kvant.store.access.SecondFactorStore;
import org.kvant.store.access.SessionStore;
import org.kvant.store.access.TokenStore;
import org.kvant.store.access.UserStore;
import org.kvant.store.approval.ApprovalStore;
import org.kvant.store.audit.AuditStore;
import org.kvant.store.billing.BillingStore;
import org.kvant.store.billing.PaymentStore;
import org.kvant.store.enrolment.EnrolmentStore;
import org.kvant.store.enrolment.JoinRequestStore;
import org.kvant.store.enrolment.ParticipantStore;
import org.kvant.store.exchange.ClosedMonthStore;
import org.kvant.store.iss.IssStore;
import org.kvant.store.job.JobStore;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.AttachmentStore;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.monthend.ExcuseStore;
import org.kvant.store.monthend.OutageStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.store.notice.ChoiceStore;
import org.kvant.store.notice.NoticeStore;
import org.kvant.store.notice.OutboxStore;
import org.kvant.store.programs.ConfirmationStore;
import org.kvant.store.programs.DraftStore;
import org.kvant.store.programs.OpenInterestStore;
import org.kvant.store.programs.ProgramStore;
import org.kvant.store.reference.MarketStore;
import org.kvant.store.reference.PriceStore;
import org.kvant.store.reference.ReferenceReceiptStore;
import org.kvant.store.reference.ReportedDates;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MatchStore;
import org.kvant.store.result.UncheckedStore;
import org.kvant.store.today.StreamStore;
import org.kvant.store.trust.CheckStore;
import org.kvant.store.trust.RulingStore;
import org.kvant.store.upload.FileStore;
import org.kvant.store.upload.MappingStore;
import org.kvant.store.upload.UploadStore;

/** Every store of one data folder. */
public record Stores(
        DataFolder folder,
        Database database,
        Revisions revisions,
        AuditStore audit,
        FirmStore firms,
        UserStore users,
        SessionStore sessions,
        TokenStore tokens,
        LinkStore links,
        SecondFactorStore secondFactors,
        JobStore jobs,
        MarketStore market,
        PriceStore prices,
        ReferenceReceiptStore referenceReceipts,
        IssStore iss,
        ReportedDates reportedDates,
        ProgramStore programs,
        DraftStore drafts,
        ConfirmationStore confirmations,
        OpenInterestStore openInterest,
        ParticipantStore participants,
        EnrolmentStore enrolments,
        JoinRequestStore joinRequests,
        FileStore files,
        UploadStore uploads,
        StreamStore streams,
        ChoiceStore choices,
        NoticeStore notices,
        OutboxStore outbox,
        MappingStore mappings,
        DayStore days,
        MatchStore matches,
        UncheckedStore unchecked,
        CheckStore checks,
        RulingStore rulings,
        ClosedMonthStore closedMonths,
        ExcuseStore excuses,
        AdjustmentStore adjustments,
        DisputeStore disputes,
        ApprovalStore approvals,
        OutageStore outages,
        AttachmentStore attachments,
        BillingStore billing,
        PaymentStore payments,
        StatementStore statements)
        implements AutoCloseable {
    public static Stores open(DataFolder folder) {
        Database database = Database.open(folder);
        ParticipantStore participants = new ParticipantStore(database);
        return new Stores(
                folder,
                database,
                new Revisions(database),
                new AuditStore(database),
                new FirmStore(database),
                new UserStore(database),
                new SessionStore(database),
                new TokenStore(database),
                new LinkStore(database),
                new SecondFactorStore(database),
                new JobStore(database),
                new MarketStore(database),
                new PriceStore(database),
                new ReferenceReceiptStore(database),
                new IssStore(database),
                new ReportedDates(database),
                new ProgramStore(database),
                new DraftStore(database),
                new ConfirmationStore(database),
                new OpenInterestStore(database),
                participants,
                new EnrolmentStore(database, participants),
                new JoinRequestStore(database),
                new FileStore(folder),
                new UploadStore(database),
                new StreamStore(database),
                new ChoiceStore(database),
                new NoticeStore(database),
                new OutboxStore(database),
                new MappingStore(database),
                new DayStore(database),
                new MatchStore(database),
                new UncheckedStore(database),
                new CheckStore(database),
                new RulingStore(database),
                new ClosedMonthStore(database),
                new ExcuseStore(database),
                new AdjustmentStore(database),
                new DisputeStore(database),
                new ApprovalStore(database),
                new OutageStore(database),
                new AttachmentStore(database),
                new BillingStore(database),
                new PaymentStore(database),
                new StatementStore(database));
    }

    @Override
    public void close() {
        database.close();
    }
}
