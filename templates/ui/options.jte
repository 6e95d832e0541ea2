@param java.util.List<org.kvant.web.Choice> choices
@param String chosen
@for(var choice : choices)
    @if(choice.value().isEmpty())
        <option value="" selected="${chosen.isEmpty()}">${choice.label()}</option>
    @else
        <option value="${choice.value()}" selected="${choice.value().equals(chosen)}">${choice.label()}</option>
    @endif
@endfor
