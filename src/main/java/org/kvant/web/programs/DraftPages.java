package org.kvant.web.programs;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.edit.FormTable;
import org.kvant.program.edit.InstrumentEdits;
import org.kvant.program.edit.ProgramForm;
import org.kvant.program.edit.RuleEdits;
import org.kvant.service.FieldRefusal;
import org.kvant.service.programs.DraftTexts;
import org.kvant.service.programs.Drafts;
import org.kvant.store.programs.Draft;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.kvant.web.Access;
import org.kvant.web.Choice;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** Editing a draft: in the form, or as YAML. */
public record DraftPages(Drafts drafts) implements Feature {
    private static final Map<FormTable.Kind, String> PATHS =
            Map.of(FormTable.Kind.ROWS, "", FormTable.Kind.RULES, "/rules", FormTable.Kind.INSTRUMENTS, "/instruments");

    /**
     * One page of the form.
     *
     * @param typed the refused values, by field
     * @param unusable why the text has no form
     * @param faultPath the page of the form that has the faulty field
     */
    public record FormView(
            DraftHeader header,
            FormTable.Kind kind,
            List<FormTable> grids,
            Map<String, String> typed,
            List<Choice> instruments,
            List<Choice> quanta,
            @Nullable Message unusable,
            @Nullable String faultPath) {}

    /**
     * The editor of the text.
     *
     * @param revision what a save of this text is made against
     */
    public record YamlView(DraftHeader header, String text, int revision) {}

    @Override
    public void declare(Routes routes) {
        String draft = "/admin/drafts/{id}";
        for (FormTable.Kind kind : FormTable.Kind.values()) {
            routes.get(draft + path(kind), Access.ADMIN, request -> form(request, kind));
            routes.form(
                    draft + path(kind),
                    Access.ADMIN,
                    request -> saveForm(request, kind),
                    request -> form(request, kind));
        }
        routes.form(
                draft + "/instruments/add",
                Access.ADMIN,
                this::addInstrument,
                request -> form(request, FormTable.Kind.INSTRUMENTS));
        routes.form(
                draft + "/payments/add",
                Access.ADMIN,
                this::addPayment,
                request -> form(request, FormTable.Kind.RULES));
        routes.form(
                draft + "/quanta/add", Access.ADMIN, this::addQuantum, request -> form(request, FormTable.Kind.RULES));
        routes.get(draft + "/yaml", Access.ADMIN, this::yaml);
        routes.form(
                draft + "/yaml",
                Access.ADMIN,
                request -> save(request, "/yaml", old -> request.form("yaml").raw()),
                this::yaml);
        routes.form(draft + "/upload", Access.ADMIN, this::upload, this::yaml);
        routes.get(draft + "/download", Access.ADMIN, this::download);
    }

    private void form(Request request, FormTable.Kind kind) {
        DraftHeader header = DraftHeader.of(request, drafts, path(kind));
        String yaml = header.draft().yaml();
        FormView view;
        try {
            List<FormTable> grids = new ProgramForm(
                            yaml,
                            header.opened().parsed().fault(),
                            request.page().language())
                    .grids();
            view = new FormView(
                    header,
                    kind,
                    grids.stream().filter(grid -> grid.kind() == kind).toList(),
                    refusedValues(request),
                    InstrumentEdits.codes(yaml).stream()
                            .map(code -> new Choice(code, code))
                            .toList(),
                    RuleEdits.quanta(yaml).stream()
                            .map(number -> new Choice(number, number))
                            .toList(),
                    null,
                    grids.stream()
                            .filter(FormTable::hasError)
                            .map(grid -> path(grid.kind()))
                            .findFirst()
                            .orElse(null));
        } catch (Refusal unusable) {
            view = new FormView(header, kind, List.of(), Map.of(), List.of(), List.of(), unusable.message(), null);
        }
        header.render(request, "programs/form", view);
    }

    /** Only what was changed, so that the other fields show what someone else may have saved meanwhile. */
    private Map<String, String> refusedValues(Request request) {
        if (request.refusal().isEmpty() || !request.form("revision").isPresent()) {
            return Map.of();
        }
        Draft seen = drafts.at(
                request.actor(), request.id(), request.form("revision").asInt());
        return new ProgramForm(seen.yaml(), null, request.page().language()).edits(sent(request));
    }

    private void saveForm(Request request, FormTable.Kind kind) {
        Map<String, String> sent = sent(request);
        save(request, path(kind), yaml -> {
            ProgramForm form = new ProgramForm(yaml, null, request.page().language());
            return request.form("copy")
                    .optional(line -> form.withRowCopied(sent, line.text()))
                    .or(() -> request.form("remove").optional(line -> form.withRowRemoved(sent, line.text())))
                    .or(() -> request.form("drop").optional(line -> form.withInstrumentDropped(sent, line.text())))
                    .or(() -> request.form("drop-rule").optional(line -> form.withRuleDropped(sent, line.text())))
                    .orElseGet(() -> form.with(sent));
        });
    }

    private void addInstrument(Request request) {
        long id = request.id();
        InstrumentEdits.Newcomer added = new InstrumentEdits.Newcomer(
                request.form("code").required(),
                new Bilingual(request.form("ru").text(), request.form("en").text()),
                request.form("asset").text(),
                request.form("like").required());
        drafts.addInstrument(request.actor(), id, request.form("revision").asInt(), added);
        request.done(Message.of("drafts.instrument-added", added.code(), added.like()), ProgramUrls.draft(id));
    }

    private void addPayment(Request request) {
        drafts.addPayment(
                request.actor(),
                request.id(),
                request.form("revision").asInt(),
                request.form("kind").required(),
                request.form("clause").text(),
                request.form("instruments").text());
        request.done(Message.of("drafts.payment-added"), ProgramUrls.draft(request.id()) + "/rules#faulty");
    }

    private void addQuantum(Request request) {
        RuleEdits.NewQuantum added = new RuleEdits.NewQuantum(
                request.form("number").asInt(),
                request.form("hours").required(),
                request.form("weekend").isPresent(),
                request.form("like").required());
        drafts.addQuantum(
                request.actor(), request.id(), request.form("revision").asInt(), added);
        request.done(Message.of("drafts.quantum-added", added.number(), added.like()), ProgramUrls.draft(request.id()));
    }

    private void yaml(Request request) {
        DraftHeader header = DraftHeader.of(request, drafts, "/yaml");
        YamlView view =
                new YamlView(header, header.draft().yaml(), header.draft().revision());
        if (header.conflict() != null) {
            view = new YamlView(
                    header,
                    header.conflict().merged(),
                    header.conflict().latest().revision());
        } else if (request.refusal().isPresent() && request.form("yaml").isPresent()) {
            view = new YamlView(
                    header, request.form("yaml").raw(), request.form("revision").asInt());
        }
        header.render(request, "programs/yaml", view);
    }

    private void upload(Request request) throws IOException {
        UploadedFile file = request.context().isMultipart() ? request.context().uploadedFile("file") : null;
        if (file == null) {
            throw new FieldRefusal("file", Message.of("portal.required"));
        }
        try (InputStream content = file.content()) {
            String text = DraftTexts.ofFile(content);
            save(request, "/yaml", old -> text);
        }
    }

    private void download(Request request) {
        Draft draft = drafts.get(request.actor(), request.id()).draft();
        VersionPages.sendYaml(request, draft.program() + "-draft-" + draft.id(), draft.yaml());
    }

    private void save(Request request, String path, UnaryOperator<String> edit) {
        long id = request.id();
        drafts.save(request.actor(), id, request.form("revision").asInt(), edit);
        if (drafts.get(request.actor(), id).parsed().fault() == null) {
            request.flash(Message.of("portal.saved"));
        }
        request.redirect(ProgramUrls.draft(id) + path);
    }

    private static Map<String, String> sent(Request request) {
        return request.context().formParamMap().keySet().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> request.form(name).raw()));
    }

    private static String path(FormTable.Kind kind) {
        return Objects.requireNonNull(PATHS.get(kind));
    }
}
