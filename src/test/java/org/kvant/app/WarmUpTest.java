package org.kvant.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

class WarmUpTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void itLeavesNoTraceInAnEmptyPortalOrInARunningMonth() {
        List<Long> empty = stored();
        assertThat(warmedUp()).isEqualTo(empty);

        MadeUp.twoFirmsThrough(MadeUp.june(10)).loadInto(portal);
        List<Long> before = stored();
        assertThat(warmedUp()).isEqualTo(before);
    }

    private List<Long> warmedUp() {
        new WarmUp(portal.shared(), portal.application().monthEnd().statements()).run();
        return stored();
    }

    private List<Long> stored() {
        return portal.stores()
                .database()
                .query(sql -> sql.select(
                                "SELECT count(*) FROM audit_log UNION ALL SELECT count(*) FROM statement_documents")
                        .mapTo(Long.class)
                        .list());
    }
}
