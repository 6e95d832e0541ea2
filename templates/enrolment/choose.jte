@import java.util.List
@import java.util.stream.Stream
@import org.kvant.program.Program
@import org.kvant.store.access.Firm
@import org.kvant.web.Choice
@import org.kvant.web.Page
@import org.kvant.web.access.FirmChoices
@param Page page
@param String action
@param List<Firm> firms
@param List<Program> programs
@param String firm
@param String program
@param String neither
<form class="filters" action="${action}">
    @template.ui.filter(name = "firm", label = page.t("enrolment.firm"), choices = FirmChoices.of(neither, firms), chosen = firm)
    @template.ui.filter(name = "program", label = page.t("enrolment.program"), chosen = program, choices = Stream.concat(Stream.of(new Choice("", neither)), programs.stream().map(each -> new Choice(each.id(), page.t(each.name())))).toList())
</form>
