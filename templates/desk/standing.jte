@import org.kvant.reward.Rating
@param org.kvant.web.Page page
@param org.kvant.web.desk.Show show
@param org.kvant.service.desk.Standing row
<td class="place">@if(row.place() == null && row.score() != null)<span class="tag tag-bad">${page.t(row.score().signum() > 0 ? "desk.lost" : "desk.no-place")}</span>@else${show.place(row)}@endif</td>
@if(row.league() != null)
<td>${show.estimate(row.prize())}</td><td>${show.points(row, row.score())}@if(row.rating() != null)@template.desk.split(rating = row.rating())@endif</td><td class="muted">${show.number(row.term(Rating::time), 6)}</td><td class="muted">${show.number(row.term(Rating::volume), 6)}</td><td class="muted">${show.number(row.term(Rating::spread), 6)}</td><td>${show.points(row, row.behind())}</td><td>${show.estimate(row.gain())}</td>
@else
<td>${show.points(row, row.score())}</td><td>${show.points(row, row.behind())}</td>
@endif
<td>${show.points(row, row.ahead())}</td><td>${row.field().reported()} / ${row.field().obliged()}</td>
