@import java.util.List
@import org.kvant.web.Choice
@param String name
@param String label
@param List<Choice> choices
@param String chosen
<label>${label}
    <select class="form-select" name="${name}" data-autosubmit>
        @template.ui.options(choices = choices, chosen = chosen)
    </select>
</label>
