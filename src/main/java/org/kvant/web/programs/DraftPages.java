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
import org.kvant.program.edit.Grid;
import org.kvant.program.edit.InstrumentEdits;
import org.kvant.program.edit.ProgramForm;
import org.kvant.service.FieldRefusal;
import org.kvant.service.programs.DraftTexts;
import org.kvant.service.programs.Drafts;
import org.kvant.store.draft.Draft;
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
    private static final Map<Grid.Kind, String> PATHS =
            Map.of(Grid.Kind.ROWS, "", Grid.Kind.RULES, "/rules", Grid.Kind.INSTRUMENTS, "/instruments");

    /**
     * One page of the form.
     *
     * @param typed the refused values, by field
     * @param unusable why the text has no form
     * @param faultPath the page of the form that has the faulty field
     */
    public record FormView(
            DraftFrame frame,
            Grid.Kind kind,
            List<Grid> grids,
            Map<String, String> typed,
            List<Choice> instruments,
            @Nullable Message unusable,
            @Nullable String faultPath) {}

    /**
     * The editor of the text.
     *
     * @param revision what a save of this text is made against
     */
    public record YamlView(DraftFrame frame, String text, int revision) {}

    @Override
    public void declare(Routes routes) {
        String draft = "/admin/drafts/{id}";
        for (Grid.Kind kind : Grid.Kind.values()) {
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
                request -> form(request, Grid.Kind.INSTRUMENTS));
        routes.get(draft + "/yaml", Access.ADMIN, this::yaml);
        routes.form(
                draft + "/yaml",
                Access.ADMIN,
                request -> save(request, "/yaml", old -> request.form("yaml").raw()),
                this::yaml);
        routes.form(draft + "/upload", Access.ADMIN, this::upload, this::yaml);
        routes.get(draft + "/download", Access.ADMIN, this::download);
    }

    private void form(Request request, Grid.Kind kind) {
        DraftFrame frame = DraftFrame.of(request, drafts, path(kind));
        String yaml = frame.draft().yaml();
        FormView view;
        try {
            List<Grid> grids = new ProgramForm(yaml, frame.opened().parsed().fault()).grids();
            view = new FormView(
                    frame,
                    kind,
                    grids.stream().filter(grid -> grid.kind() == kind).toList(),
                    refusedValues(request),
                    InstrumentEdits.codes(yaml).stream()
                            .map(code -> new Choice(code, code))
                            .toList(),
                    null,
                    grids.stream()
                            .filter(Grid::hasError)
                            .map(grid -> path(grid.kind()))
                            .findFirst()
                            .orElse(null));
        } catch (Refusal unusable) {
            view = new FormView(frame, kind, List.of(), Map.of(), List.of(), unusable.message(), null);
        }
        frame.render(request, "programs/form", view);
    }

    /** Only what was changed, so that the other fields show what someone else may have saved meanwhile. */
    private Map<String, String> refusedValues(Request request) {
        if (request.refusal().isEmpty() || !request.form("revision").isPresent()) {
            return Map.of();
        }
        Draft seen = drafts.at(
                request.actor(),
                request.path("id").asLong(),
                request.form("revision").asInt());
        return new ProgramForm(seen.yaml(), null).edits(sent(request));
    }

    private void saveForm(Request request, Grid.Kind kind) {
        Map<String, String> sent = sent(request);
        save(request, path(kind), yaml -> {
            ProgramForm form = new ProgramForm(yaml, null);
            return request.form("copy")
                    .optional(line -> form.withRowCopied(sent, line.text()))
                    .or(() -> request.form("remove").optional(line -> form.withRowRemoved(sent, line.text())))
                    .or(() -> request.form("drop").optional(line -> form.withInstrumentDropped(sent, line.text())))
                    .orElseGet(() -> form.with(sent));
        });
    }

    private void addInstrument(Request request) {
        long id = request.path("id").asLong();
        InstrumentEdits.Newcomer added = new InstrumentEdits.Newcomer(
                request.form("code").required(),
                new Bilingual(request.form("ru").text(), request.form("en").text()),
                request.form("asset").text(),
                request.form("like").required());
        drafts.addInstrument(request.actor(), id, request.form("revision").asInt(), added);
        request.flash(Message.of("drafts.instrument-added", added.code(), added.like()));
        request.redirect(Links.draft(id));
    }

    private void yaml(Request request) {
        DraftFrame frame = DraftFrame.of(request, drafts, "/yaml");
        YamlView view = new YamlView(frame, frame.draft().yaml(), frame.draft().revision());
        if (frame.conflict() != null) {
            view = new YamlView(
                    frame, frame.conflict().merged(), frame.conflict().latest().revision());
        } else if (request.refusal().isPresent() && request.form("yaml").isPresent()) {
            view = new YamlView(
                    frame, request.form("yaml").raw(), request.form("revision").asInt());
        }
        frame.render(request, "programs/yaml", view);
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
        Draft draft = drafts.get(request.actor(), request.path("id").asLong()).draft();
        VersionPages.sendYaml(request, draft.program() + "-draft-" + draft.id(), draft.yaml());
    }

    private void save(Request request, String path, UnaryOperator<String> edit) {
        long id = request.path("id").asLong();
        drafts.save(request.actor(), id, request.form("revision").asInt(), edit);
        if (drafts.get(request.actor(), id).parsed().fault() == null) {
            request.flash(Message.of("portal.saved"));
        }
        request.redirect(Links.draft(id) + path);
    }

    private static Map<String, String> sent(Request request) {
        return request.context().formParamMap().keySet().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> request.form(name).raw()));
    }

    private static String path(Grid.Kind kind) {
        return Objects.requireNonNull(PATHS.get(kind));
    }
}
