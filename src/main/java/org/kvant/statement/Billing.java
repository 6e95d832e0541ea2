package org.kvant.statement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/** What a statement needs in order to be paid; each part is absent until an admin states it. A stored format. */
public record Billing(
        @Nullable LegalDetails exchange,
        @Nullable LegalDetails firm,
        @Nullable Vat vat) {
    public static final Billing NONE = new Billing(null, null, null);

    public List<Message> lacks() {
        List<Message> lacks = new ArrayList<>();
        if (exchange == null) {
            lacks.add(Message.of("billing.lacks-exchange"));
        }
        if (firm == null) {
            lacks.add(Message.of("billing.lacks-firm"));
        }
        if (vat == null) {
            lacks.add(Message.of("billing.lacks-vat"));
        }
        return lacks;
    }
}
