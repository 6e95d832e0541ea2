@import org.kvant.web.Page
@param Page page
<th>${page.t("enrolment.accounts")}</th>
<th>${page.t("enrolment.instruments")}</th>
<th>${page.t("enrolment.quanta")}</th>
<th>${page.t("enrolment.dates")}</th>
<th>${page.t("enrolment.status")}</th>
