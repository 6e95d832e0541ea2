@import org.kvant.reward.Rating
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskFormats formats
@param org.kvant.service.desk.OwnRanking row
<td class="place">@if(row.place() == null && row.score() != null)<span class="tag tag-bad">${page.t(row.score().signum() > 0 ? "desk.lost" : "desk.no-place")}</span>@else${formats.place(row)}@endif</td>
@if(row.league() != null)
<td>${formats.estimate(row.prize())}</td><td>${formats.points(row, row.score())}@if(row.rating() != null)@template.desk.split(rating = row.rating())@endif</td><td class="muted">${formats.number(row.term(Rating::time), 6)}</td><td class="muted">${formats.number(row.term(Rating::volume), 6)}</td><td class="muted">${formats.number(row.term(Rating::spread), 6)}</td><td>${formats.points(row, row.behind())}</td><td>${formats.estimate(row.gain())}</td>
@else
<td>${formats.points(row, row.score())}</td><td>${formats.points(row, row.behind())}</td>
@endif
<td>${formats.points(row, row.ahead())}</td><td>${row.field().reported()} / ${row.field().obliged()}</td>
