package org.kvant.service.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.reward.ParticipantMonth;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MeasuredDay;

/** What a month's view holds of one firm. The next view takes it over while the stamp is the same. */
record FirmPart(DayStore.@Nullable Stamp stamp, List<MeasuredDay> days, List<ParticipantMonth> participants) {}
