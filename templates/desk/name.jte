@param org.kvant.web.Page page
@param org.kvant.program.Instrument instrument
@param String href
<a href="${href}">${instrument.code()}</a> <span class="name">${page.t(instrument.name())}</span>
