package org.kvant.web.programs;

import org.kvant.service.programs.Version;
import org.kvant.web.Urls;

public final class ProgramUrls {
    private ProgramUrls() {}

    public static String program(String id) {
        return "/programs/" + Urls.encode(id);
    }

    public static String version(String program, int number) {
        return program(program) + "/versions/" + number;
    }

    public static String version(Version version) {
        return version(version.program(), version.number());
    }

    public static String draft(long id) {
        return "/admin/drafts/" + id;
    }
}
