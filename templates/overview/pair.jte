@param String own
@param String exchange
!{var tone = own.equals(exchange) ? "muted" : "differs";}
<td class="num divided ${tone}">${own}</td>
<td class="num ${tone}">${exchange}</td>
